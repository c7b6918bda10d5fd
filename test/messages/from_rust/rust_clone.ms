use io;

pub main = fn() void & io {
    a = [1, 2] i64;
    b = a.clone();
    io::putfl("{}", b);
};
