use io;
use text;

pub main = fn() void & io {
    n = text::parse_i64("12").unwrap();
    io::putfl("{}", n);
};
