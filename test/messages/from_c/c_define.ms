use io;

#define LIMIT 10

pub main = fn() void & io {
    io::putfl("{}", LIMIT);
};
