use io;

pub main = fn() unit & io {
    a = 15:2 f64;
    b = 2 f64;
    io::putfl("{} {} {} {} {}", a + b, a - b, a * b, a / b, -a); // out: 9.5 5.5 15.0 3.75 -7.5
};
