use io;

pub main = fn() void & io {
    ages = {"Ada": 36};
    io::putfl("{}", ages);
};
