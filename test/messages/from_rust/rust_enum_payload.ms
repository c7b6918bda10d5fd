use io;

shape = enum { circle(f64), square(f64) };

pub main = fn() void & io {
    io::putfl("{}", shape::circle);
};
