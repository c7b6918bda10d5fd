use io;

pub main = fn() unit & io {
    io::putfl("{}", 9223372036854775808); // error: constant-range: 9223372036854775808 does not fit in `i64`
};
