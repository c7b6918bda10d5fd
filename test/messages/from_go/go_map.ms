use io;

pub main = fn() void & io {
    ages map[str]i64 = _;
    io::putfl("{}", ages);
};
