use io;

pub main = fn() void & io {
    l = [1, 2] i64;
    for i, x := range l {
        io::putfl("{} {}", i, x);
    }
};
