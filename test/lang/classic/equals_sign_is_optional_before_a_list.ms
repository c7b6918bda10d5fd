io := use lime.io;

pub main := fn() io::cli => nil {
    a: [*]u8[1, 2];
    b: [3]i8[-1...];
    io::putfl("{} {}", a, b); // out: [1, 2] [-1, -1, -1]
};
