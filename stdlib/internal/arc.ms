// The inverse trigonometric functions, each as the angle of a point from the x axis.
//
// Symmetry brings the point's slope into [0, 1]. Turning it back by the arctangent of the nearest
// multiple of 1/32, from a table, leaves a slope under 1/64 for a few terms of the Taylor series.

use internal::float;
use internal::trigonometry;
use internal::wide;

table = arctangents();

right_angle = wide::scale(trigonometry::pi, 1:2);

// Below this, x is the nearest float to asin x and to atan x.
tiny = 1:0x1000_0000 f64;

// A coordinate this many times the other puts a point on an axis, as far as a float can tell.
lopsided = 0x1000_0000_0000_0000 f64;

/// The inverse sine.
pub asin = fn(x f64) f64 {
    size = float::abs(x);
    match {
        size < tiny => x
        size <= 1 => float::copy_sign(angle(wide::of(size), other_leg(x)).high, x)
        _ => float::nan
    }
};

/// The inverse cosine.
pub acos = fn(x f64) f64 {
    size = float::abs(x);
    if size <= 1 { mirrored(angle(other_leg(x), wide::of(size)), x) } else { float::nan }
};

/// The inverse tangent.
pub atan = fn(x f64) f64 {
    size = float::abs(x);
    match {
        not size >= tiny => x
        size > lopsided => float::copy_sign(right_angle.high, x)
        _ => float::copy_sign(angle(wide::of(size), wide::of(1)).high, x)
    }
};

/// The angle of the point (`x`, `y`), with the special cases of C.
pub atan2 = fn(y f64, x f64) f64 {
    if x != x or y != y {
        ret float::nan;
    }
    float::copy_sign(mirrored(angle_of_any(float::abs(y), float::abs(x)), x), y)
};

other_leg = fn(x f64) wide::number {
    wide::sqrt(wide::add_float(wide::product(x, -x), 1))
};

// Moves an angle of the first quadrant to the side that `x` is on.
mirrored = fn(acute wide::number, x f64) f64 {
    if float::has_sign(x) { wide::subtract(trigonometry::pi, acute).high } else { acute.high }
};

// As `angle`, for coordinates of any size, zero and infinity included.
angle_of_any = fn(y f64, x f64) wide::number {
    match {
        y == 0 => wide::of(0)
        y == x => table[32]
        y > x * lopsided => right_angle
        x > y * lopsided or x == float::infinity => wide::of(y / x)
        y == float::infinity => right_angle
        _ => {
            fraction, twos = float::split(x);
            angle(wide::of(float::scale(y, -twos)), wide::of(fraction))
        }
    }
};

// Gives the angle of a point in the first quadrant.
angle = fn(y wide::number, x wide::number) wide::number {
    if y.high > x.high { wide::subtract(right_angle, shallow(x, y)) } else { shallow(y, x) }
};

shallow = fn(y wide::number, x wide::number) wide::number {
    steps, n = float::nearest_integer(y.high / x.high * 32);
    slope = steps / 32;
    left = wide::divide(add_multiple(y, x, -slope), add_multiple(x, y, slope));
    square = left.high * left.high;
    excess = left.high * square * (-1:3 + square * (1:5 + square * (-1:7 + square * 1:9)));
    top = wide::ordered_sum(table[n].high, left.high);
    wide::ordered_sum(top.high, top.low + table[n].low + left.low + excess)
};

// Gives a + b factor, where the factor has few bits.
add_multiple = fn(a wide::number, b wide::number, factor f64) wide::number {
    b_top, b_rest = wide::halves(b.high);
    top = wide::sum(a.high, b_top * factor);
    wide::sum(top.high, top.low + a.low + (b_rest + b.low) * factor)
};

// Gives atan(n / 32) for n from 0 to 32. Each is atan(32 / (1024 + n (n + 1))) short of the next.
arctangents = fn() []wide::number {
    for known = [wide::of(0)] []wide::number; n .. 0..<32 {
        slope = wide::divide(wide::of(32), wide::of((1024 + n * (n + 1)) f64));
        gain = wide::odd_series(slope, wide::negate(wide::multiply(slope, slope)));
        known + [wide::add(known[n], gain)]
    }
};
