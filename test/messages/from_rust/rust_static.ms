use io;

static LIMIT: i64 = 10;

pub main = fn() void & io {
    io::putfl("{}", LIMIT);
};
