// flags: --overflow=panic
use io;
use math;

pub main = fn() unit & io {
    x = 2 f64;
    small = 2 f32;
    io::putfl("{} {} {}", math::sqrt(9), math::sqrt(1:4), math::sqrt(small * 8));
    // out: 3.0 0.5 4.0
    io::putfl("{} {} {}", math::pow(2, 10), math::pow(x, 10), math::pow(2:3, -2));
    // out: 1024 1024.0 9/4
    io::putfl("{} {}", math::pow(x, 1:2), math::pow(small, 1:2));
    // out: 1.4142135623730951 1.4142135
    io::putfl("{} {} {}", math::pow(2 u8, 7), math::pow(-1, -3), math::pow(0, 0)); // out: 128 -1 1
    io::putfl("{}", math::pow(2 rat, 70)); // out: 1180591620717411303424
    expected f64 = math::pow(2, -1);
    io::putfl("{}", expected); // out: 0.5

    io::putfl("{} {} {} {}", math::abs(-3), math::abs(3 u8), math::abs(-1:2), math::abs(-small));
    // out: 3 3 1/2 2.0
    io::putfl("{} {} {} {}", math::sign(-3), math::sign(3 u8), math::sign(0), math::sign(-x));
    // out: -1 1 0 -1.0
    io::putfl("{} {} {}", math::min(3, -4), math::max(x, 5:2), math::min("b", "a"));
    // out: -4 2.5 a
    io::putfl("{} {}", math::min(math::nan, x), math::max(x, math::nan)); // out: 2.0 2.0
    io::putfl("{}", for n .. [-5, 5, 15] i64 { math::clamp(n, 0, 9) }); // out: [0, 5, 9]
};
