{
    echo 'pub link = rec { rest []link };'
    echo 'pub last = fn(chain link) link {'
    echo '    chain'
    seq 129 | sed 's/.*/        .rest[0]/'
    echo '};'
} > chain.ms
moss check chain.ms
