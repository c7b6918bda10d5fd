// The parts of a `rat`, rounding, powers, and number theory on whole ratios of any size.
//
// Integers convert to `rat` by themselves. A program that uses `rat` links GMP on the host, unless
// it is built with `--static`.

use rt;

/// Gives the numerator in lowest terms, which carries the sign.
pub num = fn(value rat) rat {
    rt::rat_numerator(value)
};

/// Gives the denominator in lowest terms, which is positive.
pub den = fn(value rat) rat {
    rt::rat_denominator(value)
};

/// Says whether the denominator is 1.
pub is_whole = fn(value rat) u8 {
    den(value) == 1
};

/// Rounds toward zero: -3 for -7/2.
pub whole = fn(value rat) rat {
    value - frac(value)
};

/// Gives what `whole` leaves out, with the sign of `value`: -1/2 for -7/2.
pub frac = fn(value rat) rat {
    value % 1
};

/// Rounds down: -4 for -7/2.
pub floor = fn(value rat) rat {
    value - mod(value, 1)
};

/// Rounds up: -3 for -7/2.
pub ceil = fn(value rat) rat {
    -floor(-value)
};

/// Rounds to the nearest whole number, and a half away from zero.
pub round = fn(value rat) rat {
    whole(if value < 0 { value - 1:2 } else { value + 1:2 })
};

/// Drops the sign.
pub abs = fn(value rat) rat {
    if value < 0 { -value } else { value }
};

/// Gives the remainder that has the sign of `divisor`: 2 for -7 and 3, where `%` gives -1.
pub mod = fn(value rat, divisor rat) rat {
    rest = value % divisor;
    if rest != 0 and (rest < 0) != (divisor < 0) { rest + divisor } else { rest }
};

/// Raises `base` to a whole power, which may be negative. Anything to the power 0 is 1.
pub pow = fn(base rat, power rat) rat {
    assert(is_whole(power), "`ratio::pow` needs a whole power");
    assert(base != 0 or power >= 0, "`ratio::pow` cannot raise 0 to a negative power");
    // Whole numbers multiply without a search for common factors.
    top = whole_power(num(base), abs(power));
    bottom = whole_power(den(base), abs(power));
    if power < 0 { bottom / top } else { top / bottom }
};

/// Gives `mod(pow(base, power), modulus)` for whole numbers, without computing the full power.
pub pow_mod = fn(base rat, power rat, modulus rat) rat {
    are_whole = is_whole(base) and is_whole(power) and is_whole(modulus);
    assert(are_whole, "`ratio::pow_mod` needs whole numbers");
    assert(power >= 0, "`ratio::pow_mod` needs a power that is not negative");
    product = 1 rat;
    while power > 0 {
        odd = power % 2;
        if odd { &product = product * base % modulus; }
        &base = base * base % modulus;
        &power = (power - odd) / 2;
    }
    mod(product, modulus)
};

/// Gives the largest ratio that goes into both a whole number of times, or 0 if both are 0.
pub gcd = fn(a rat, b rat) rat {
    if b == 0 { abs(a) } else { abs(b) / den(a / b) }
};

/// Gives the smallest positive ratio that is a whole multiple of both, or 0 if either is 0.
pub lcm = fn(a rat, b rat) rat {
    if b == 0 { 0 } else { abs(a) * den(a / b) }
};

/// Gives the largest whole number whose square is at most `value`, which may not be negative.
pub isqrt = fn(value rat) rat {
    assert(value >= 0, "`ratio::isqrt` needs a number that is not negative");
    square = whole(value);
    if square == 0 { ret 0; }
    // Newton's method, which falls steadily from any guess that is too high.
    root = root_bound(square);
    while true {
        lower = whole((root + whole(square / root)) / 2);
        if lower >= root { ret root; }
        &root = lower;
    }
};

whole_power = fn(base rat, power rat) rat {
    product = 1 rat;
    while power > 0 {
        odd = power % 2;
        if odd { &product *= base; }
        &power = (power - odd) / 2;
        if power > 0 { &base *= base; }
    }
    product
};

// Gives a whole number a little above the square root.
root_bound = fn(square rat) rat {
    scale = 1 rat;
    while square >= 1 << 512 {
        &square = whole(square / (1 << 256));
        &scale *= 1 << 128;
    }
    estimate = rt::sqrt(square f64) rat;
    scale * (whole(estimate * 1_000_001:1_000_000) + 1)
};
