// flags: --overflow=panic
use io;
use math;

pub main = fn() unit & io {
    pairs [](i64, i64) = [(7, 2), (-7, 2), (7, -2), (-7, -2), (-6, 2)];
    io::putfl("{}", for p .. pairs { math::mod(p.0, p.1) }); // out: [1, 1, -1, -1, 0]
    io::putfl("{}", for p .. pairs { math::floor_divide(p.0, p.1) }); // out: [3, -4, -4, 3, -3]
    io::putfl("{} {}", math::mod(-1:2 f64, 2), math::floor_divide(-1:2 f64, 2)); // out: 1.5 -1.0
    io::putfl("{} {}", math::mod(-1:3, 1), math::floor_divide(7:2, 1:3)); // out: 2/3 10
    io::putfl("{} {} {}", math::gcd(-12, 18), math::gcd(0, 0), math::gcd(1:2, 1:3)); // out: 6 0 1/6
    io::putfl("{} {} {}", math::lcm(-4, 6), math::lcm(0, 5), math::lcm(100 u8, 50));
    // out: 12 0 100

    io::putfl("{} {}", math::isqrt(math::u64_max), math::isqrt(math::i8_max)); // out: 4294967295 11
    for root .. [1, 2, 94906265, 94906267, 3037000499, 4294967295] u64 {
        assert(math::isqrt(root * root) == root and math::isqrt(root * root - 1) == root - 1);
    }
};
