use io;

pub main = fn() void & io {
    uint32_t count = 3;
    io::putfl("{}", count);
};
