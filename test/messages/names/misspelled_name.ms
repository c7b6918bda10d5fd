use io;

pub main = fn() void & io {
    total = 3 i64;
    io::putfl("{}", totl);
};
