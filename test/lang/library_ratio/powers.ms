use io;
use ratio;

pub main = fn() unit & io {
    small = 100 u8;
    io::putfl("{}", ratio::pow(2, small)); // out: 1267650600228229401496703205376
    io::putfl("{} {}", ratio::pow(-2:3, 3), ratio::pow(-2:3, -3)); // out: -8/27 -27/8
    io::putfl("{} {} {}", ratio::pow(0, 0), ratio::pow(0, 5), ratio::pow(-1, (1 << 80) + 1)); // out: 1 0 -1

    prime = ratio::pow(2, 127) - 1;
    io::putfl("{}", ratio::pow_mod(3, prime - 1, prime)); // out: 1
    io::putfl("{} {}", ratio::pow_mod(-2, 3, 5), ratio::pow_mod(7, 0, 1)); // out: 2 0
};
