use io;

pub main = fn() unit & io {
    zero = 0 f64;
    n = zero / zero;
    io::putfl("{} {} {} {} {} {} {}", n == n, n != n, n < 1, n <= 1, n > 1, n >= 1, not n < 1);
    // out: 0 1 0 0 0 0 1
    items = [n];
    io::putfl("{} {}", items == items, (n, 1 u8) == (n, 1 u8)); // out: 0 0
};
