// The sine, cosine and tangent.
//
// An angle is taken apart as n pi / 64 + r. A table has the sines of the 128 steps round the
// circle, and r is under 1/40, so a few terms of the Taylor series give its sine and cosine.

use internal::float;
use internal::wide;
use rt;

/// The ratio of a circle's circumference to its diameter.
pub pi = wide::number {
    high = rt::f64_from_bits(0x4009_21fb_5444_2d18),
    low = rt::f64_from_bits(0x3ca1_a626_3314_5c07),
};

// pi / 64 in three parts. The first two have 30 bits, so a multiple by an integer of 23 is exact.
step_high = rt::f64_from_bits(0x3fa9_21fb_5480_0000);
step_middle = rt::f64_from_bits(0xbdbd_e973_dc80_0000);
step_low = rt::f64_from_bits(0xbbc9_d9cc_eba3_f91f);

// The angles below this have fewer than 2^23 steps.
moderate = 400_000 f64;

// Below this, x is the nearest float to sin x and to tan x.
tiny = 1:0x1000_0000 f64;

// A sine, and the same split so that `top` has 26 bits.
entry = rec { value f64, top f64, rest f64 };

table = sines();

/// The sine.
pub sin = fn(x f64) f64 {
    if float::abs(x) < tiny {
        ret x;
    }
    n, r = reduce(x);
    sine(n, r).high
};

/// The cosine.
pub cos = fn(x f64) f64 {
    n, r = reduce(x);
    sine(n + 32, r).high
};

/// The tangent.
pub tan = fn(x f64) f64 {
    if float::abs(x) < tiny {
        ret x;
    }
    n, r = reduce(x);
    wide::divide(sine(n, r), sine(n + 32, r)).high
};

// Gives sin(a + r) as sin a cos r + cos a sin r, where a is n steps.
sine = fn(n i64, r wide::number) wide::number {
    sin_a = table[n & 127];
    cos_a = table[(n + 32) & 127];
    square = r.high * r.high;
    sin_excess = r.high * square * (-1:6 + square * (1:120 - square * 1:5040));
    cos_excess = square * (-1:2 + square * (1:24 + square * (-1:720 + square * 1:40320)));
    r_top, r_rest = wide::halves(r.high);
    top = wide::ordered_sum(sin_a.top, cos_a.top * r_top);
    dropped = top.low + sin_a.rest + cos_a.rest * r_top + cos_a.value * (r_rest + r.low);
    wide::ordered_sum(top.high, dropped + (cos_a.value * sin_excess + sin_a.value * cos_excess))
};

// Gives n and r.
reduce = fn(x f64) (i64, wide::number) {
    size = float::abs(x);
    if size < moderate {
        steps, n = float::nearest_integer(x * (64 / pi.high));
        rough = wide::sum(x - steps * step_high, -steps * step_middle);
        // A smaller remainder would need more of pi than the three parts hold.
        if float::abs(rough.high) >= size / (1 << 45) {
            ret (n, wide::ordered_sum(rough.high, rough.low - steps * step_low));
        }
    }
    if not size < float::infinity {
        ret (0, wide::of(float::nan));
    }
    n, r = reduce_exactly(size);
    if x < 0 { (-n, wide::negate(r)) } else { (n, r) }
};

// Multiplies by just those bits of 1 / (2 pi) that bear on the fraction of a turn.
reduce_exactly = fn(x f64) (i64, wide::number) {
    bits = rt::f64_bits(x);
    significand = bits & float::fraction_mask | 1 << 52;
    first = (bits >> 52) i64 - 1075 + 64;
    upper = turn_bits(first);
    lower = turn_bits(first + 64);
    carried = rt::multiply_high(significand, turn_bits(first + 128));
    low = rt::wrapping_add(rt::wrapping_multiply(significand, lower), carried);
    carry = rt::multiply_high(significand, lower) + (low < carried);
    high = rt::wrapping_add(rt::wrapping_multiply(significand, upper), carry);
    // The top seven bits count steps. Read as signed, the others measure from the nearest step.
    beyond = (high << 7) i64 >> 7;
    pieces = wide::sum((beyond >> 32 << 32) f64, (beyond & 0xffff_ffff) f64);
    fine = wide::scale(wide::sum((low >> 32 << 32) f64, (low & 0xffff_ffff) f64), 1 / (1 << 64));
    turns = wide::scale(wide::add(pieces, fine), 1 / (1 << 64));
    ((high >> 57) i64 + (beyond < 0), wide::multiply(turns, wide::scale(pi, 2)))
};

turn_bits = fn(first i64) u64 {
    word = first / 64;
    turns_per_radian[word] << first % 64 | turns_per_radian[word + 1] >> 64 - first % 64
};

// Halves a right angle five times for one step, and adds it up to a right angle again. Symmetry
// gives the rest, with exact zeros.
sines = fn() []entry {
    step_cos = for cosine = wide::of(0); _ .. 0..<5 {
        wide::sqrt(wide::scale(wide::add_float(cosine, 1), 1:2))
    };
    step_sin = wide::sqrt(wide::subtract(wide::of(1), wide::multiply(step_cos, step_cos)));
    rising = for known = [wide::of(0), step_sin] []wide::number; n .. 1..<31 {
        known + [wide::subtract(wide::multiply(known[n], wide::scale(step_cos, 2)), known[n - 1])]
    } + [wide::of(1)];
    for n .. 0..<128 {
        size = rising[if n % 64 <= 32 { n % 64 } else { 64 - n % 64 }];
        value = if n < 64 { size } else { wide::negate(size) };
        top, rest = wide::halves(value.high);
        entry { value = value.high, top = top, rest = rest + value.low }
    }
};

// The bits of 1 / (2 pi), from 64 places before the point.
turns_per_radian []u64 = [
    0x0000000000000000, 0x28be60db9391054a, 0x7f09d5f47d4d3770, 0x36d8a5664f10e410,
    0x7f9458eaf7aef158, 0x6dc91b8e909374b8, 0x01924bba82746487, 0x3f877ac72c4a69cf,
    0xba208d7d4baed121, 0x3a671c09ad17df90, 0x4e64758e60d4ce7d, 0x272117e2ef7e4a0e,
    0xc7fe25fff7816603, 0xfbcbc462d6829b47, 0xdb4d9fb3c9f2c26d, 0xd3d18fd9a797fa8b,
    0x5d49eeb1faf97c5e, 0xcf41ce7de294a4ba, 0x9afed7ec47e35742, 0x1580cc11bf1edaea,
];
