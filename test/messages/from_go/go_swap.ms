use io;

pub main = fn() void & io {
    a, b = ("a", "b");
    &a, &b = (b, a);
    io::putl(a + b);
};
