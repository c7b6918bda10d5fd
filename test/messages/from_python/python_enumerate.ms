use io;

pub main = fn() void & io {
    for i, s .. enumerate(["a"]) {
        io::putfl("{} {}", i, s);
    }
};
