use io;

pub main = fn() void & io {
    done bool = false;
    io::putfl("{}", done);
};
