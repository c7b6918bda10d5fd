// The parts of a `rat`, rounding, whole quotients, powers, and number theory on whole ratios of any size.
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
    rt::rat_truncate(value)
};

/// Gives what `whole` leaves out, with the sign of `value`: -1/2 for -7/2.
pub frac = fn(value rat) rat {
    value % 1
};

/// Rounds down: -4 for -7/2.
pub floor = fn(value rat) rat {
    rt::rat_floor(value)
};

/// Rounds up: -3 for -7/2.
pub ceil = fn(value rat) rat {
    rt::rat_ceil(value)
};

/// Rounds to the nearest whole number, and a half away from zero.
pub round = fn(value rat) rat {
    rt::rat_round(value)
};

/// Drops the sign.
pub abs = fn(value rat) rat {
    if value < 0 { -value } else { value }
};

/// Divides and rounds toward zero, as `/` does on integers: -2 for -7 and 3. It is the partner of `%`.
pub quotient = fn(value rat, divisor rat) rat {
    rt::rat_truncate(value / divisor)
};

/// Gives `quotient` and `%` from one division: (-2, -1) for -7 and 3.
pub quotient_remainder = fn(value rat, divisor rat) (rat, rat) {
    times = quotient(value, divisor);
    (times, value - times * divisor)
};

/// Divides and rounds down: -3 for -7 and 3. It is the partner of `mod`.
pub floor_divide = fn(value rat, divisor rat) rat {
    rt::rat_floor(value / divisor)
};

/// Gives `floor_divide` and `mod` from one division: (-3, 2) for -7 and 3.
pub divide_mod = fn(value rat, divisor rat) (rat, rat) {
    times = floor_divide(value, divisor);
    (times, value - times * divisor)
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
    // No memory holds so high a power, except of 0, 1 and -1, for which only its parity counts.
    count = if abs(power) < 1 << 62 { power u64 } else { (1 << 62) + (power u64 & 1) };
    whole_power(if power < 0 { 1 / base } else { base }, count)
};

/// Gives `mod(pow(base, power), modulus)` for whole numbers, without computing the full power.
pub pow_mod = fn(base rat, power rat, modulus rat) rat {
    are_whole = is_whole(base) and is_whole(power) and is_whole(modulus);
    assert(are_whole, "`ratio::pow_mod` needs whole numbers");
    assert(power >= 0, "`ratio::pow_mod` needs a power that is not negative");
    mod(rt::rat_pow_mod(mod(base, abs(modulus)), power, modulus), modulus)
};

/// Gives the largest ratio that goes into both a whole number of times, or 0 if both are 0.
pub gcd = fn(a rat, b rat) rat {
    rt::rat_gcd(a, b)
};

/// Gives the smallest positive ratio that is a whole multiple of both, or 0 if either is 0.
pub lcm = fn(a rat, b rat) rat {
    if b == 0 { 0 } else { abs(a * quotient(b, gcd(a, b))) }
};

/// Gives the largest whole number whose square is at most `value`, which may not be negative.
pub isqrt = fn(value rat) rat {
    assert(value >= 0, "`ratio::isqrt` needs a number that is not negative");
    rt::rat_isqrt(whole(value))
};

// A square needs no search for common factors, and the only other product is by the short `base`.
whole_power = fn(base rat, power u64) rat {
    if power == 0 { ret 1; }
    root = whole_power(base, power / 2);
    if power % 2 == 0 { root * root } else { root * root * base }
};
