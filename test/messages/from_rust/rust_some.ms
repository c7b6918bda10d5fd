use io;

half = fn(x i64) i64 | unit { if x % 2 == 0 { Some(x / 2) } else { _ } };

pub main = fn() void & io {
    io::putfl("{}", half(4));
};
