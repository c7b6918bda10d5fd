use io;
use ratio;

pub main = fn() unit & io {
    io::putfl("{} {} {}", ratio::gcd(12, -18), ratio::gcd(0, -5), ratio::gcd(-5, 0)); // out: 6 5 5
    io::putfl("{} {} {}", ratio::lcm(-4, 6), ratio::lcm(0, 5), ratio::lcm(5, 0)); // out: 12 0 0
    io::putfl("{} {}", ratio::gcd(1:2, 1:3), ratio::lcm(1:2, 1:3)); // out: 1/6 1

    io::putfl("{}", for n .. [0, 1:2, 1, 3, 4, 35:4, 9] rat { ratio::isqrt(n) }); // out: [0, 0, 1, 1, 2, 2, 3]
    for power .. 1..=40 {
        root = ratio::pow(7, 9 * power);
        assert(ratio::isqrt(root * root) == root);
        assert(ratio::isqrt(root * root - 1) == root - 1);
    }
};
