use io;

pub main = fn() unit & io {
    io::putfl("{}", 9223372036854775808); // error: i64
};
