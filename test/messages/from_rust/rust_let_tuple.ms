use io;

pub main = fn() void & io {
    pair = ("a", "b");
    let (a, b) = pair;
    io::putl(a + b);
};
