use io;

pub main = fn() void & io {
    io::putfl("total:", 3);
};
