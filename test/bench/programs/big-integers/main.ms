// Works out many digits of pi by Machin's formula, and a Catalan number, in whole numbers.
use io;
use os;
use ratio;
use text;

/// `one` times the arctangent of 1 / x.
arctangent = fn(one rat, x i64) rat {
    sum = 0 rat;
    power = ratio::quotient(one, x);
    k = 1 i64;
    while power != 0 {
        term = ratio::quotient(power, k);
        if k % 4 == 1 { &sum += term; } else { &sum -= term; }
        &power = ratio::quotient(power, x * x);
        &k += 2;
    }
    sum
};

catalan = fn(n i64) rat {
    for number = 1 rat; k .. 0..<n { number * (4 * k + 2) / (k + 2) }
};

pub main = fn() unit & io & os {
    digits = if args = os::args(); args { text::parse_i64(args[0])! } else { 30_000 };
    one = ratio::pow(10, digits);
    io::putfl("{}", 16 * arctangent(one, 5) - 4 * arctangent(one, 239));
    io::putfl("{}", catalan(digits));
};
