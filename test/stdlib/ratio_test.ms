use ratio;

test "divisors and roots" {
    assert(ratio::gcd(12, -18) == 6);
    assert(ratio::gcd(0, -5) == 5);
    assert(ratio::gcd(-5, 0) == 5);
    assert(ratio::lcm(-4, 6) == 12);
    assert(ratio::lcm(0, 5) == 0);
    assert(ratio::lcm(5, 0) == 0);
    assert(ratio::gcd(1:2, 1:3) == 1:6);
    assert(ratio::lcm(1:2, 1:3) == 1);

    assert((for n .. [0, 1:2, 1, 3, 4, 35:4, 9] rat { ratio::isqrt(n) }) == [0, 0, 1, 1, 2, 2, 3]);
    for power .. 1..=40 {
        root = ratio::pow(7, 9 * power);
        assert(ratio::isqrt(root * root) == root);
        assert(ratio::isqrt(root * root - 1) == root - 1);
    }
};

parts = fn(r rat) []rat {
    [ratio::num(r), ratio::den(r), ratio::whole(r), ratio::frac(r), ratio::abs(r)]
};

roundings = fn(r rat) []rat { [ratio::floor(r), ratio::ceil(r), ratio::round(r)] };

at_compile_time = parts(-14:4) + roundings(-14:4);

test "parts and rounding" {
    assert(at_compile_time == [-7, 2, -3, -1:2, 7:2, -4, -3, -4]);
    assert(parts(-7:2) == [-7, 2, -3, -1:2, 7:2]);
    assert(roundings(-7:2) == [-4, -3, -4]);
    assert(ratio::is_whole(-7:2) == false);
    assert(parts(5:2) == [5, 2, 2, 1:2, 5:2]);
    assert(roundings(5:2) == [2, 3, 3]);
    assert(ratio::is_whole(5:2) == false);
    assert(parts(-1:3) == [-1, 3, 0, -1:3, 1:3]);
    assert(roundings(-1:3) == [-1, 0, 0]);
    assert(ratio::is_whole(-1:3) == false);
    assert(parts(0) == [0, 1, 0, 0, 0]);
    assert(roundings(0) == [0, 0, 0]);
    assert(ratio::is_whole(0) == true);
    assert(parts(-4) == [-4, 1, -4, 0, 4]);
    assert(roundings(-4) == [-4, -4, -4]);
    assert(ratio::is_whole(-4) == true);
    assert(ratio::mod(-7, 3) == 2);
    assert(ratio::mod(7, -3) == -2);
    assert(ratio::mod(6, -3) == 0);
};

test "powers" {
    small = 100 u8;
    assert(ratio::pow(2, small) == 1267650600228229401496703205376);
    assert(ratio::pow(-2:3, 3) == -8:27);
    assert(ratio::pow(-2:3, -3) == -27:8);
    assert(ratio::pow(0, 0) == 1);
    assert(ratio::pow(0, 5) == 0);
    assert(ratio::pow(-1, (1 << 80) + 1) == -1);

    prime = ratio::pow(2, 127) - 1;
    assert(ratio::pow_mod(3, prime - 1, prime) == 1);
    assert(ratio::pow_mod(-2, 3, 5) == 2);
    assert(ratio::pow_mod(7, 0, 1) == 0);
};

divisions = fn(a rat, b rat) []rat {
    quotient, remainder = ratio::quotient_remainder(a, b);
    floor, rest = ratio::divide_mod(a, b);
    assert(quotient == ratio::quotient(a, b) and floor == ratio::floor_divide(a, b));
    [quotient, remainder, floor, rest]
};

test "quotients and remainders" {
    assert(divisions(7, 3) == [2, 1, 2, 1]);
    assert(divisions(-7, 3) == [-2, -1, -3, 2]);
    assert(divisions(7, -3) == [-2, 1, -3, -2]);
    assert(divisions(-6, -3) == [2, 0, 2, 0]);
    assert(divisions(-7:2, 1:3) == [-10, -1:6, -11, 1:6]);
    big = ratio::pow(10, 60);
    assert(divisions(-big * big - 1, big) == [-big, -1, -big - 1, big - 1]);
};

number_theory = fn() []rat {
    prime = ratio::pow(2, 521) - 1;
    huge = ratio::pow(10, 30);
    [
        ratio::pow_mod(3, prime - 1, prime),
        ratio::pow_mod(-2, 5, 7),
        ratio::pow_mod(2, 5, -7),
        ratio::pow_mod(0, 0, 5),
        ratio::pow_mod(5, 0, 1),
        ratio::isqrt(prime * prime - 1) - prime,
        ratio::gcd(prime * 6, prime * -10:7) / prime,
        ratio::pow(-2:3, -3),
        ratio::pow(-1, huge + 1),
        ratio::pow(-1, -huge),
        ratio::pow(0, huge),
    ]
};

known_at_compile_time = number_theory();

test "number theory agrees at compile time" {
    assert(number_theory() == [1, 3, -3, 1, 0, -1, 2:7, -27:8, -1, 1, 0]);
    assert(known_at_compile_time == number_theory());
};
