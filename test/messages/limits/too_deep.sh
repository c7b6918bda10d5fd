{
    echo 'pub one u8 ='
    seq 2001 | sed 's/.*/(/'
    echo 1
    seq 2001 | sed 's/.*/)/'
    echo ';'
} > deep.ms
moss check deep.ms
