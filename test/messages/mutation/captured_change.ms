use io;

pub main = fn() void & io {
    n = 0 i64;
    bump = fn() { &n += 1; };
    bump();
    io::putfl("{}", n);
};
