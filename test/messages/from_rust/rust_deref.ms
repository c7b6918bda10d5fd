use io;

bump = fn(n &i64) { *n += 1; };

pub main = fn() void & io {
    n = 0 i64;
    bump(&n);
    io::putfl("{}", n);
};
