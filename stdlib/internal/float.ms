// The parts of an `f64`: its sign, its power of two and its significand.

use rt;

/// Positive infinity.
pub infinity = 1 f64 / 0;

/// Not a number.
pub nan = 0 f64 / 0;

/// The least positive float that has all 53 bits.
pub least_normal = power_of_two(-1022);

/// The bits of a float that hold its significand, less the leading 1.
pub fraction_mask = 0xf_ffff_ffff_ffff u64;

sign_bit = 0x8000_0000_0000_0000 u64;

// From here on every float is whole, so adding this to a smaller one rounds it.
all_whole = 0x10_0000_0000_0000 f64;

/// Clears the sign.
pub abs = fn(x f64) f64 {
    rt::f64_from_bits(rt::f64_bits(x) & ~sign_bit)
};

/// Says whether the sign is set, as it is for -0 and never is for NaN.
pub has_sign = fn(x f64) u8 {
    rt::f64_bits(x) >= sign_bit
};

/// Gives `size` with the sign of `sign`.
pub copy_sign = fn(size f64, sign f64) f64 {
    rt::f64_from_bits(rt::f64_bits(size) & ~sign_bit | rt::f64_bits(sign) & sign_bit)
};

/// Gives the nearest whole number, ties to even.
pub round_even = fn(x f64) f64 {
    size = abs(x);
    if size < all_whole { copy_sign(size + all_whole - all_whole, x) } else { x }
};

/// Gives the greatest whole number that is at most `x`.
pub floor = fn(x f64) f64 {
    nearest = round_even(x);
    nearest - (nearest > x) f64
};

/// Gives the nearest whole number as a float and as an integer. `x` is within 2^51 of zero.
pub nearest_integer = fn(x f64) (f64, i64) {
    offset = all_whole * 3:2;
    shifted = x + offset;
    (shifted - offset, rt::f64_bits(shifted) i64 - rt::f64_bits(offset) i64)
};

/// Gives 2^n for `n` from -1022 to 1023.
pub power_of_two = fn(n i64) f64 {
    rt::f64_from_bits(rt::to_unsigned(n + 1023) << 52)
};

/// Gives `x * 2^n`, rounded once.
pub scale = fn(x f64, n i64) f64 {
    if n == -1022..=1023 { x * power_of_two(n) } else { scale_far(x, n) }
};

/// Gives a fraction whose size is in [1/2, 1), and the power of two that scales it to `x`. Zero,
/// infinity and NaN come back with a power of 0.
pub split = fn(x f64) (f64, i64) {
    if x == 0 or not abs(x) < infinity {
        ret (x, 0);
    }
    boost i64 = if abs(x) < least_normal { 54 } else { 0 };
    bits = rt::f64_bits(x * power_of_two(boost));
    fraction = rt::f64_from_bits(bits & (sign_bit | fraction_mask) | 1022 << 52);
    (fraction, (bits >> 52 & 0x7ff) i64 - 1022 - boost)
};

scale_far = fn(x f64, n i64) f64 {
    fraction, own = split(x);
    match {
        x == 0 or not abs(x) < infinity => x
        n > 1024 - own => x * infinity
        n < -1080 - own => x * 0
        n + own > 0 => fraction * 2 * power_of_two(n + own - 1)
        _ => fraction * power_of_two(n + own + 100) * power_of_two(-100)
    }
};
