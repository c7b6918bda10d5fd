use io;
use text;

pub main = fn() void & io {
    n, err = text::parse_i64("1");
    io::putfl("{} {}", n, err);
};
