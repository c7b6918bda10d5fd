use io;

parse = fn(s str) i64 | io::error { Ok(len(s)) };

pub main = fn() void & io {
    io::putfl("{}", parse("a")!);
};
