// Arithmetic beyond the operators. It is all written in Moss, so a result is the same on every
// target and at compile time.
//
// A generic function keeps the type of its arguments, whether integer, float or `rat`. The others
// work in `f64`: they take an `f32` or a constant as it is, and an integer variable with a cast, as
// in `math::sqrt(n f64)`. Angles are in radians. Infinities, NaN and -0 behave as in C.
//
// `sqrt` is correctly rounded. The other roots, powers, logarithms and trigonometric and hyperbolic
// functions were within 0.52 of a unit in the last place, and 0.75 where the result is subnormal,
// on a million arguments each, measured against glibc's `long double` functions.

use internal::arc;
use internal::exponential;
use internal::float;
use internal::logarithm;
use internal::root;
use internal::trigonometry;
use ratio;
use rt;

/// The result of checked arithmetic does not fit its type.
pub overflow = !unit;

/// The divisor of a checked division is zero.
pub division_by_zero = !unit;

// Constants

/// The ratio of a circle's circumference to its diameter.
pub pi = trigonometry::pi.high;

/// A whole turn in radians, which is twice `pi`.
pub tau = 2 * pi;

/// The base of the natural logarithm.
pub e = 2_718_281_828_459_045_235:1_000_000_000_000_000_000 f64;

/// Positive infinity.
pub infinity = float::infinity;

/// Not a number. It is not equal to itself, so look for it with `is_nan`.
pub nan = float::nan;

/// The gap between 1 and the next `f64`.
pub epsilon = float::power_of_two(-52);

/// The greatest finite `f64`.
pub f64_max = max_of[f64]();

/// The greatest finite `f32`.
pub f32_max = max_of[f32]();

/// The greatest `u8`.
pub u8_max = max_of[u8]();

/// The greatest `u16`.
pub u16_max = max_of[u16]();

/// The greatest `u32`.
pub u32_max = max_of[u32]();

/// The greatest `u64`.
pub u64_max = max_of[u64]();

/// The least `i8`.
pub i8_min = min_of[i8]();

/// The greatest `i8`.
pub i8_max = max_of[i8]();

/// The least `i16`.
pub i16_min = min_of[i16]();

/// The greatest `i16`.
pub i16_max = max_of[i16]();

/// The least `i32`.
pub i32_min = min_of[i32]();

/// The greatest `i32`.
pub i32_max = max_of[i32]();

/// The least `i64`.
pub i64_min = min_of[i64]();

/// The greatest `i64`.
pub i64_max = max_of[i64]();

/// Gives the greatest finite value of an integer or float type: `math::max_of[u8]()`.
pub max_of = fn[T]() T {
    match 0 T {
        u8 => 0xff
        u16 => 0xffff
        u32 => 0xffff_ffff
        u64 => 0xffff_ffff_ffff_ffff
        i8 => 0x7f
        i16 => 0x7fff
        i32 => 0x7fff_ffff
        i64 => 0x7fff_ffff_ffff_ffff
        f32 => rt::f32_from_bits(0x7f7f_ffff)
        f64 => rt::f64_from_bits(0x7fef_ffff_ffff_ffff)
    }
};

/// Gives the least finite value of an integer or float type.
pub min_of = fn[T]() T {
    match 0 T {
        u8 | u16 | u32 | u64 => 0
        i8 | i16 | i32 | i64 => -max_of[T]() - 1
        f32 | f64 => -max_of[T]()
    }
};

// Size and order

/// Gives a number without its sign. For the least value of a signed type, that overflows.
pub abs = fn[T](x T) T {
    match x {
        f32 | f64 => float::abs(x) T
        _ => if x < 0 { 0 - x } else { x }
    }
};

/// Gives -1 for a negative number and 1 for a positive one. Zero and NaN stay as they are.
pub sign = fn[T](x T) T {
    if x > 0 or x < 0 { (x > 0) T - (x < 0) T } else { x }
};

/// Gives the lesser of any two values that `<` orders, or `a` if they are equal. NaN loses to a
/// number.
pub min = fn[T](a T, b T) T {
    if b < a or is_nan(a) { b } else { a }
};

/// Gives the greater of any two values that `<` orders, or `a` if they are equal. NaN loses to a
/// number.
pub max = fn[T](a T, b T) T {
    if a < b or is_nan(a) { b } else { a }
};

/// Gives the value from `low` to `high` that is nearest to `x`. NaN stays as it is.
pub clamp = fn[T](x T, low T, high T) T {
    if x < low { low } else if high < x { high } else { x }
};

// Rounding

/// Rounds down to a whole number of the same type.
pub floor = fn[T](x T) T {
    match x {
        f32 | f64 => float::floor(x) T
        rat => rt::rat_floor(x)
        _ => x - mod(x, 1)
    }
};

/// Rounds up to a whole number of the same type.
pub ceil = fn[T](x T) T {
    match x {
        f32 | f64 => -floor(-x)
        rat => rt::rat_ceil(x)
        _ => x
    }
};

/// Rounds toward zero, to a whole number of the same type.
pub trunc = fn[T](x T) T {
    match x {
        rat => rt::rat_truncate(x)
        _ => if x < 0 { ceil(x) } else { floor(x) }
    }
};

/// Rounds to the nearest whole number of the same type, with halves away from zero.
pub round = fn[T](x T) T {
    match x {
        rat => rt::rat_round(x)
        _ => {
            whole = trunc(x);
            if 2 * abs(x - whole) >= 1 { whole + sign(x) } else { whole }
        }
    }
};

/// Rounds to the nearest whole number of the same type, with halves to the even one.
pub round_even = fn[T](x T) T {
    match x {
        f32 | f64 => float::round_even(x) T
        _ => if 2 * mod(x, 1) == 1 { 2 * round(x / 2) } else { round(x) }
    }
};

// Division

/// Gives the remainder with the sign of the divisor, where `%` gives that of `x`:
/// `math::mod(-1, 7)` is 6.
pub mod = fn[T](x T, divisor T) T {
    rest = x % divisor;
    if rest != 0 and (rest < 0) != (divisor < 0) { rest + divisor } else { rest }
};

/// Divides and rounds down, where `/` on integers rounds toward zero. It is the partner of `mod`.
pub floor_divide = fn[T](x T, divisor T) T {
    match x {
        rat => rt::rat_floor(x / divisor)
        _ => {
            rest = x % divisor;
            quotient = round((x - rest) / divisor);
            if rest != 0 and (rest < 0) != (divisor < 0) { quotient - 1 } else { quotient }
        }
    }
};

/// Gives the greatest common divisor of two integers or `rat`s, without a sign. That of two zeros
/// is zero.
pub gcd = fn[T](a T, b T) T {
    match a {
        rat => rt::rat_gcd(a, b)
        _ => match {
            is_nan(b) => b
            b == 0 => abs(a)
            _ => gcd(b, a % b)
        }
    }
};

/// Gives the least common multiple of two integers or `rat`s, without a sign. It overflows as `*`
/// does.
pub lcm = fn[T](a T, b T) T {
    if a == 0 or b == 0 { 0 } else { abs(a / gcd(a, b) * b) }
};

// Checked arithmetic, for every integer type

/// Gives `a + b`, or `overflow`.
pub checked_add = fn[T](a T, b T) T | overflow {
    fits = if b < 0 { a >= min_of[T]() - b } else { a <= max_of[T]() - b };
    if fits { a + b } else { overflow }
};

/// Gives `a - b`, or `overflow`.
pub checked_subtract = fn[T](a T, b T) T | overflow {
    fits = if b < 0 { a <= max_of[T]() + b } else { a >= min_of[T]() + b };
    if fits { a - b } else { overflow }
};

/// Gives `a * b`, or `overflow`.
pub checked_multiply = fn[T](a T, b T) T | overflow {
    // A cast to an unsigned type gives the absolute value.
    limit = product_limit(a, b) u64;
    fits = rt::multiply_high(a u64, b u64) == 0 and a u64 * b u64 <= limit;
    if fits { a * b } else { overflow }
};

/// Gives `a / b`, or `division_by_zero`, or `overflow` for the least value divided by -1.
pub checked_divide = fn[T](a T, b T) T | overflow | division_by_zero {
    match {
        b == 0 => division_by_zero
        b < 0 and b + 1 == 0 => checked_subtract(0, a)
        _ => a / b
    }
};

/// Gives `x` to the power of `y`, or `overflow`.
pub checked_pow = fn[T](x T, y u64) T | overflow {
    if y == 0 {
        ret 1;
    }
    half = checked_pow(x, y / 2)?;
    square = checked_multiply(half, half)?;
    if y % 2 == 0 { square } else { checked_multiply(square, x) }
};

/// Gives an integer as another integer type, or `overflow`: `byte u8 = math::checked_cast(n)?;`.
pub checked_cast = fn[To, From](x From) To | overflow {
    if x To == x { x To } else { overflow }
};

/// Gives `a + b`, or the limit of the type that it would pass.
pub saturating_add = fn[T](a T, b T) T {
    or_limit(checked_add(a, b), if b < 0 { min_of[T]() } else { max_of[T]() })
};

/// Gives `a - b`, or the limit of the type that it would pass.
pub saturating_subtract = fn[T](a T, b T) T {
    or_limit(checked_subtract(a, b), if b < 0 { max_of[T]() } else { min_of[T]() })
};

/// Gives `a * b`, or the limit of the type that it would pass.
pub saturating_multiply = fn[T](a T, b T) T {
    or_limit(checked_multiply(a, b), product_limit(a, b))
};

product_limit = fn[T](a T, b T) T {
    if (a < 0) == (b < 0) { max_of[T]() } else { min_of[T]() }
};

or_limit = fn[T](result T | overflow, limit T) T {
    if result is T { result } else { limit }
};

// Powers and roots

/// Gives `x` to the power of `y`, in their type. For integers it is exact and overflows as `*`
/// does, so `math::pow(2, 10)` is 1024. It panics where the result may not be of that type: a
/// negative power needs a float or a `rat`, and a fractional one needs a float, as in
/// `math::pow(2 f64, 1:2)`.
pub pow = fn[T](x T, y T) T {
    match x {
        f32 | f64 => exponential::pow(x, y) T
        rat => {
            assert(y % 1 == 0, "`math::pow` needs a float for a fractional power, as in `x f64`");
            assert(y u64 == abs(y), "the power is too large for `math::pow` of a `rat`");
            ratio::pow(if y < 0 { 1 / x } else { x }, abs(y))
        }
        _ => {
            assert(y >= 0 or x u64 == 1, "`math::pow` needs a float or `rat` for a negative power");
            whole_power(x, y u64)
        }
    }
};

whole_power = fn[T](x T, y u64) T {
    result T = if y & 1 == 1 { x } else { 1 };
    while y > 1 {
        &y >>= 1;
        &x *= x;
        if y & 1 == 1 {
            &result *= x;
        }
    }
    result
};

/// Gives the square root, or NaN for a negative number.
pub sqrt = fn(x f64) f64 { rt::sqrt(x) };

/// Gives the square root of an integer or a `rat`, rounded down. Panics if it is negative.
pub isqrt = fn[T](n T) T {
    assert(n >= 0, "a negative number has no square root");
    match n {
        u8 | u16 | u32 | u64 | i8 | i16 | i32 | i64 => {
            // Rounding `n` to a float can make the root one too high, but never too low.
            near = min(sqrt(n f64) u64, u32_max);
            (near - (near * near > n)) T
        }
        rat => ratio::isqrt(n)
    }
};

/// Gives the cube root, which is negative for a negative number.
pub cbrt = fn(x f64) f64 { root::cbrt(x) };

/// Gives the length of the vector (`x`, `y`), with no overflow on the way.
pub hypot = fn(x f64, y f64) f64 { root::hypot(x, y) };

// Exponentials and logarithms

/// Gives `e` to the power of `x`.
pub exp = fn(x f64) f64 { exponential::exp(x) };

/// Gives 2 to the power of `x`.
pub exp2 = fn(x f64) f64 { exponential::exp2(x) };

/// Gives `exp(x) - 1`, and keeps its precision near zero.
pub expm1 = fn(x f64) f64 { exponential::expm1(x) };

/// Gives the natural logarithm: negative infinity for zero, and NaN for a negative number.
pub log = fn(x f64) f64 { logarithm::log(x) };

/// Gives the logarithm to base 2.
pub log2 = fn(x f64) f64 { logarithm::log2(x) };

/// Gives the logarithm to base 10.
pub log10 = fn(x f64) f64 { logarithm::log10(x) };

/// Gives `log(1 + x)`, and keeps its precision near zero.
pub log1p = fn(x f64) f64 { logarithm::log1p(x) };

// Trigonometry

/// Gives the sine of an angle of any size.
pub sin = fn(x f64) f64 { trigonometry::sin(x) };

/// Gives the cosine of an angle of any size.
pub cos = fn(x f64) f64 { trigonometry::cos(x) };

/// Gives the tangent of an angle of any size.
pub tan = fn(x f64) f64 { trigonometry::tan(x) };

/// Gives the angle from -pi/2 to pi/2 whose sine is `x`, or NaN if there is none.
pub asin = fn(x f64) f64 { arc::asin(x) };

/// Gives the angle from 0 to pi whose cosine is `x`, or NaN if there is none.
pub acos = fn(x f64) f64 { arc::acos(x) };

/// Gives the angle from -pi/2 to pi/2 whose tangent is `x`.
pub atan = fn(x f64) f64 { arc::atan(x) };

/// Gives the angle from -pi to pi between the x axis and the point (`x`, `y`).
pub atan2 = fn(y f64, x f64) f64 { arc::atan2(y, x) };

/// Gives the hyperbolic sine.
pub sinh = fn(x f64) f64 { exponential::sinh(x) };

/// Gives the hyperbolic cosine.
pub cosh = fn(x f64) f64 { exponential::cosh(x) };

/// Gives the hyperbolic tangent.
pub tanh = fn(x f64) f64 { exponential::tanh(x) };

/// Gives the inverse hyperbolic sine.
pub asinh = fn(x f64) f64 { logarithm::asinh(x) };

/// Gives the inverse hyperbolic cosine, or NaN below 1.
pub acosh = fn(x f64) f64 { logarithm::acosh(x) };

/// Gives the inverse hyperbolic tangent, or NaN beyond -1 and 1.
pub atanh = fn(x f64) f64 { logarithm::atanh(x) };

/// Turns degrees into radians.
pub radians = fn(angle f64) f64 { angle * (pi / 180) };

/// Turns radians into degrees.
pub degrees = fn(angle f64) f64 { angle * (180 / pi) };

// The parts of a float

/// Says whether a value is NaN, which only a float can be.
pub is_nan = fn[T](x T) u8 {
    match x {
        f32 | f64 => x != x
        _ => false
    }
};

/// Says whether a float is an infinity of either sign.
pub is_infinite = fn(x f64) u8 { abs(x) == infinity };

/// Says whether a float is neither an infinity nor NaN.
pub is_finite = fn(x f64) u8 { abs(x) < infinity };

/// Says whether two floats differ by at most `relative` times the larger, or by at most `absolute`.
/// Only the second can make anything close to zero.
pub is_close = fn(a f64, b f64, relative f64 = 1:1_000_000_000, absolute f64 = 0) u8 {
    gap = abs(a - b);
    a == b or is_finite(gap) and gap <= max(relative * max(abs(a), abs(b)), absolute)
};

/// Gives `size` with the sign of `sign`. NaN counts as positive.
pub copy_sign = fn(size f64, sign f64) f64 { float::copy_sign(size, sign) };

/// Gives `x` times 2 to the power of `n`.
pub ldexp = fn(x f64, n i64) f64 { float::scale(x, n) };

/// Gives the fraction and power of two that `ldexp` makes `x` of. The fraction's size is at least
/// 1/2 and below 1, except that zero, an infinity and NaN come back with a power of 0.
pub frexp = fn(x f64) (f64, i64) { float::split(x) };
