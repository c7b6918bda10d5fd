// Numbers of about 100 bits, each the sum of two floats. The functions of `math` work in these
// where a rounding would otherwise show in their result. Operands must be well clear of overflow.

use rt;

/// The number `high + low`. In a result, `high` is that number rounded to a float.
pub number = rec { high f64, low f64 };

/// Widens a float.
pub of = fn(x f64) number {
    number { high = x }
};

/// Gives `a + b` exactly.
pub sum = fn(a f64, b f64) number {
    high = a + b;
    from_b = high - a;
    number { high = high, low = (a - (high - from_b)) + (b - from_b) }
};

/// Gives `large + small` exactly, where `large` is zero or at least the size of `small`.
pub ordered_sum = fn(large f64, small f64) number {
    high = large + small;
    number { high = high, low = small - (high - large) }
};

/// Splits a float into two of 26 bits, so that a product of such halves is exact.
pub halves = fn(x f64) (f64, f64) {
    spread = x * 0x800_0001;
    top = spread - (spread - x);
    (top, x - top)
};

/// Gives `a * b` exactly.
pub product = fn(a f64, b f64) number {
    a_top, a_rest = halves(a);
    b_top, b_rest = halves(b);
    high = a * b;
    low = a_top * b_top - high + a_top * b_rest + a_rest * b_top + a_rest * b_rest;
    number { high = high, low = low }
};

/// Gives `-a`.
pub negate = fn(a number) number {
    number { high = -a.high, low = -a.low }
};

/// Gives `a * factor`, where `factor` is a power of two.
pub scale = fn(a number, factor f64) number {
    number { high = a.high * factor, low = a.low * factor }
};

/// Gives `a + b`.
pub add = fn(a number, b number) number {
    top = sum(a.high, b.high);
    ordered_sum(top.high, top.low + (a.low + b.low))
};

/// Gives `a + b` for a float `b`.
pub add_float = fn(a number, b f64) number {
    top = sum(a.high, b);
    ordered_sum(top.high, top.low + a.low)
};

/// Gives `a - b`.
pub subtract = fn(a number, b number) number {
    add(a, negate(b))
};

/// Gives `a * b`.
pub multiply = fn(a number, b number) number {
    top = product(a.high, b.high);
    ordered_sum(top.high, top.low + (a.high * b.low + a.low * b.high))
};

/// Gives `a / b`.
pub divide = fn(a number, b number) number {
    guess = a.high / b.high;
    back = product(guess, b.high);
    ordered_sum(guess, (a.high - back.high - back.low + a.low - guess * b.low) / b.high)
};

/// Gives the square root of `a`, which is not negative.
pub sqrt = fn(a number) number {
    if a.high == 0 {
        ret a;
    }
    guess = rt::sqrt(a.high);
    back = product(guess, guess);
    ordered_sum(guess, (a.high - back.high - back.low + a.low) / (2 * guess))
};

/// Sums `x + x step / 3 + x step^2 / 5 + ...` to 90 bits, for a `step` well under 1. That is the
/// arctangent of `x` if `step` is `-x^2`, and the inverse hyperbolic tangent if it is `x^2`.
pub odd_series = fn(x number, step number) number {
    total = x;
    power = x;
    while divisor = 3 f64; power.high / x.high * (power.high / x.high) > 1 f64 / (1 << 180) {
        &power = multiply(power, step);
        &total = add(total, divide(power, of(divisor)));
        &divisor += 2;
    }
    total
};
