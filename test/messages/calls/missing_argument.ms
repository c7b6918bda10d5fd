use io;

add = fn(a i64, b i64) i64 { a + b };

pub main = fn() void & io {
    io::putfl("{}", add(1));
};
