use io;
use text;

pub main = fn() void & io {
    io::putfl("{}", text::parse_i64("1")?);
};
