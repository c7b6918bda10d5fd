use io;

pub main = fn() unit & io {
    some i64 | unit = 0;
    none i64 | unit = _;
    io::putfl("{} {} {} {}", some == _, none == _, some == 0, none != 0); // out: 0 1 1 1
};
