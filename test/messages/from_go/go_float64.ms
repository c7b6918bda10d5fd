use io;

pub main = fn() void & io {
    x float64 = 1;
    io::putfl("{}", x);
};
