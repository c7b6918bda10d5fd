{
    echo 'use io;'
    echo 'r0 = rec { a i64, b i64 };'
    for n in $(seq 21); do echo "r$n = rec { a r$((n - 1)), b r$((n - 1)) };"; done
    echo 'pub main = fn() unit & io { all []r21 = []; io::putfl("{}", len(all + all)); };'
} > huge.ms
moss build -O0 huge.ms
