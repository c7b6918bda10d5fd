// Logarithms, and the inverse hyperbolic functions, which are made of them.
//
// An argument is taken apart as 2^k c (1 + r), where c is near a multiple of 1/128 and its
// logarithm is in a table. Then r is under 1/192, and a few terms of the Taylor series give ln(1 +
// r).

use internal::float;
use internal::wide;
use rt;

/// The first 35 bits of ln 2, so that a multiple by an integer of 18 bits is exact.
pub ln2_high = rt::f64_from_bits(0x3fe6_2e42_fefc_0000);

/// What `ln2_high` leaves of ln 2.
pub ln2_low = rt::f64_from_bits(0xbdac_610c_a86c_3899);

/// ln 2.
pub ln2 = wide::sum(ln2_high, ln2_low);

// 1/c to 24 bits, and ln c, whose `high` ends at the same place as `ln2_high` so that they add
// exactly.
entry = rec { inverse f64, high f64, low f64 };

table = for step .. 96..=192 { entry_for((128 / step f64) f32) };

log2_e = wide::divide(wide::of(1), ln2);

log10_e = wide::divide(wide::of(1), wide_log(10));

// From here on, x^2 + 1 and x^2 - 1 are x^2 as far as a logarithm can tell.
large = 0x1_0000_0000 f64;

// Below this, x is the nearest float to asinh x and to atanh x.
tiny = 1:0x1000_0000 f64;

/// The natural logarithm.
pub log = fn(x f64) f64 {
    if not is_ordinary(x) {
        ret special(x);
    }
    known, r = reduce(x);
    top = wide::ordered_sum(known.high, r.high);
    square = r.high * r.high;
    top.high + (top.low + known.low + r.low - square / 2 + square * cubic_terms(r.high))
};

/// The logarithm to base 2.
pub log2 = fn(x f64) f64 {
    if is_ordinary(x) { wide::multiply(wide_log(x), log2_e).high } else { special(x) }
};

/// The logarithm to base 10.
pub log10 = fn(x f64) f64 {
    if is_ordinary(x) { wide::multiply(wide_log(x), log10_e).high } else { special(x) }
};

/// The natural logarithm of `1 + x`.
pub log1p = fn(x f64) f64 {
    match {
        x == 0 => x
        is_ordinary(1 + x) => log_of_one_plus(wide::of(x))
        _ => special(1 + x)
    }
};

/// The inverse hyperbolic sine.
pub asinh = fn(x f64) f64 {
    size = float::abs(x);
    if size < tiny or not size < float::infinity {
        ret x;
    }
    if size > large {
        ret float::copy_sign(log_of_twice(size), x);
    }
    root = wide::sqrt(wide::add_float(wide::product(x, x), 1));
    float::copy_sign(log_of_one_plus(wide::add_float(wide::add_float(root, -1), size)), x)
};

/// The inverse hyperbolic cosine.
pub acosh = fn(x f64) f64 {
    match {
        not x >= 1 => float::nan
        x == float::infinity => x
        x > large => log_of_twice(x)
        _ => {
            root = wide::sqrt(wide::add_float(wide::product(x, x), -1));
            log_of_one_plus(wide::add_float(root, x - 1))
        }
    }
};

/// The inverse hyperbolic tangent.
pub atanh = fn(x f64) f64 {
    size = float::abs(x);
    match {
        size < tiny => x
        size < 1 => {
            excess = wide::divide(wide::of(2 * size), wide::sum(1, -size));
            float::copy_sign(log_of_one_plus(excess) / 2, x)
        }
        size == 1 => x * float::infinity
        _ => float::nan
    }
};

/// Gives the natural logarithm of a positive, finite float to about 68 bits.
pub wide_log = fn(x f64) wide::number {
    known, r = reduce(x);
    square = wide::product(r.high, r.high);
    linear = wide::ordered_sum(known.high, r.high);
    top = wide::ordered_sum(linear.high, -square.high / 2);
    dropped = known.low + linear.low + top.low + r.low * (1 - r.high) - square.low / 2;
    wide::ordered_sum(top.high, dropped + square.high * cubic_terms(r.high))
};

is_ordinary = fn(x f64) u8 {
    x > 0 and x < float::infinity
};

special = fn(x f64) f64 {
    match {
        x == 0 => -float::infinity
        x < 0 => float::nan
        _ => x
    }
};

// Gives ln(2^k c) and r.
reduce = fn(x f64) (wide::number, wide::number) {
    is_subnormal = x < float::least_normal;
    bits = rt::f64_bits(if is_subnormal { x * (1 << 54) } else { x }) i64;
    // Centring the significand on 1 keeps k at 0 where the result is small.
    k = (bits - rt::f64_bits(3:4) i64) >> 52;
    centred = rt::to_unsigned(bits - (k << 52));
    significand = rt::f64_from_bits(centred);
    top = rt::f64_from_bits(centred & ~0xff_ffff);
    near = table[float::nearest_integer(significand * 128).1 - 96];
    twos = (k - 54 * is_subnormal i64) f64;
    known = wide::number { high = twos * ln2_high + near.high, low = twos * ln2_low + near.low };
    (known, wide::sum(top * near.inverse - 1, (significand - top) * near.inverse))
};

// Gives (ln(1 + r) - r + r^2 / 2) / r^2.
cubic_terms = fn(r f64) f64 {
    square = r * r;
    later = 1:5 - r * 1:6 + square * (1:7 - r * 1:8 + square * 1:9);
    r * (1:3 - r * 1:4 + square * later)
};

log_of_one_plus = fn(x wide::number) f64 {
    r = x.high;
    if float::abs(r) < 1:256 {
        ret r + (x.low + r * r * (cubic_terms(r) - 1:2));
    }
    whole = wide::add_float(x, 1);
    wide::add_float(wide_log(whole.high), whole.low / whole.high).high
};

log_of_twice = fn(x f64) f64 {
    wide::add(wide_log(x), ln2).high
};

// ln c is twice the inverse hyperbolic tangent of (c - 1) / (c + 1).
entry_for = fn(inverse f64) entry {
    s = wide::divide(wide::of(1 - inverse), wide::of(1 + inverse));
    value = wide::scale(wide::odd_series(s, wide::multiply(s, s)), 2);
    high = float::round_even(value.high * (1 << 35)) / (1 << 35);
    entry { inverse = inverse, high = high, low = value.high - high + value.low }
};
