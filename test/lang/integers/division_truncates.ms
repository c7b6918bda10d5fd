use io;

both = fn(a i64, b i64) (i64, i64) { (a / b, a % b) };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", both(9, 4), both(-9, 4), both(9, -4), both(-9, -4));
    // out: (2, 1) (-2, -1) (-2, 1) (2, -1)
};
