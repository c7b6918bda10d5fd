use io;

pub main = fn() void & io {
    l = [1, 2] i64;
    for x in l {
        io::putfl("{}", x);
    }
};
