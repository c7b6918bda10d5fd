// Exponentials, and the powers and hyperbolic functions, which are made of them.
//
// An argument is taken apart as n ln(2) / 128 + r. A table has 2^(n / 128) up to a power of two,
// and r is under 1/369, so a few terms of the Taylor series give e^r.

use internal::float;
use internal::logarithm;
use internal::wide;

table = roots_of_two();

// Beyond this, e^x overflows and e^-x rounds to zero.
out_of_range = 750 f64;

// Beyond this, e^-x is lost beside 1.
one_sided = 40 f64;

// Below this, x is the nearest float to sinh x and to tanh x.
tiny = 1:0x1000_0000 f64;

/// e to the power of `x`.
pub exp = fn(x f64) f64 {
    scaled_exp(wide::of(x), 0)
};

/// 2 to the power of `x`.
pub exp2 = fn(x f64) f64 {
    exp_of_product(logarithm::ln2, x)
};

/// e to the power of `x`, less 1.
pub expm1 = fn(x f64) f64 {
    match {
        x == 0 => x
        x < -one_sided => -1
        x < 2 * one_sided => wide_expm1(x).high
        _ => exp(x)
    }
};

/// `x` to the power of `y`, with the special cases of C.
pub pow = fn(x f64, y f64) f64 {
    match {
        y == 2 => x * x
        x > 0 and x < float::infinity and x != 1 => exp_of_product(logarithm::wide_log(x), y)
        _ => unusual_pow(x, y)
    }
};

/// The hyperbolic sine.
pub sinh = fn(x f64) f64 {
    size = float::abs(x);
    if size < tiny {
        ret x;
    }
    if not size < one_sided {
        ret float::copy_sign(scaled_exp(wide::of(size), -1), x);
    }
    rise = wide_expm1(size);
    fall = wide::divide(rise, wide::add_float(rise, 1));
    float::copy_sign(wide::add(rise, fall).high / 2, x)
};

/// The hyperbolic cosine.
pub cosh = fn(x f64) f64 {
    size = float::abs(x);
    if not size < one_sided {
        ret scaled_exp(wide::of(size), -1);
    }
    rise = wide_exp(size);
    wide::add(rise, wide::divide(wide::of(1), rise)).high / 2
};

/// The hyperbolic tangent.
pub tanh = fn(x f64) f64 {
    size = float::abs(x);
    if size > one_sided / 2 {
        ret float::copy_sign(1, x);
    }
    if not size >= tiny {
        ret x;
    }
    rise = wide_expm1(2 * size);
    float::copy_sign(wide::divide(rise, wide::add_float(rise, 2)).high, x)
};

unusual_pow = fn(x f64, y f64) f64 {
    match {
        x == 1 or y == 0 => 1
        x != x or y != y => float::nan
        not float::has_sign(x) => if (x == 0) == (y < 0) { float::infinity } else { 0 }
        float::floor(y) != y and x < 0 and x > -float::infinity => float::nan
        float::floor(y) == y and float::floor(y / 2) != y / 2 => -pow(-x, y)
        _ => pow(-x, y)
    }
};

exp_of_product = fn(log wide::number, y f64) f64 {
    rough = log.high * y;
    if not float::abs(rough) < out_of_range {
        ret saturated(rough);
    }
    exact = wide::product(log.high, y);
    scaled_exp(wide::number { high = exact.high, low = exact.low + log.low * y }, 0)
};

// Gives e^x 2^twos, which may be finite where e^x is not.
scaled_exp = fn(x wide::number, twos i64) f64 {
    if not float::abs(x.high) < out_of_range {
        ret saturated(x.high);
    }
    head, tail, exponent = exp_parts(x);
    float::scale(head + tail, exponent + twos)
};

saturated = fn(x f64) f64 {
    if x < 0 { 0 } else { x * float::infinity }
};

// e^x is (head + tail) 2^exponent, to about 60 bits.
exp_parts = fn(x wide::number) (f64, f64, i64) {
    steps, n = float::nearest_integer(x.high * (128 / logarithm::ln2.high));
    r = x.high - steps * (logarithm::ln2_high / 128) + (x.low - steps * (logarithm::ln2_low / 128));
    square = r * r;
    growth = r + square * (1:2 + r * 1:6 + square * (1:24 + r * 1:120));
    root = table[n & 127];
    (root.high, root.low + root.high * growth, n >> 7)
};

wide_exp = fn(x f64) wide::number {
    head, tail, exponent = exp_parts(wide::of(x));
    wide::scale(wide::ordered_sum(head, tail), float::power_of_two(exponent))
};

// Near zero, taking 1 from e^x would cancel the bits that are right.
wide_expm1 = fn(x f64) wide::number {
    if float::abs(x) > 1:4 {
        ret wide::add_float(wide_exp(x), -1);
    }
    last = 1:362880 + x * (1:3628800 + x * (1:39916800 + x * (1:479001600 + x * 1:6227020800)));
    later = 1:120 + x * (1:720 + x * (1:5040 + x * (1:40320 + x * last)));
    square = wide::product(x, x);
    top = wide::ordered_sum(x, square.high / 2);
    cubic = square.high * x * (1:6 + x * (1:24 + x * later));
    wide::ordered_sum(top.high, top.low + square.low / 2 + cubic)
};

// Gives 2^(n / 128) for n from 0 to 127.
roots_of_two = fn() []wide::number {
    step = for root = wide::of(2); _ .. 0..<7 { wide::sqrt(root) };
    for roots = [wide::of(1)] []wide::number; n .. 0..<127 {
        roots + [wide::multiply(roots[n], step)]
    }
};
