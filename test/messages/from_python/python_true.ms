use io;

pub main = fn() void & io {
    done = True;
    io::putfl("{}", done);
};
