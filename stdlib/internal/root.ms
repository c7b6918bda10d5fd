// Cube roots and hypotenuses. Each scales its arguments to near 1, where nothing can overflow.

use internal::float;
use internal::wide;
use rt;

/// The cube root.
pub cbrt = fn(x f64) f64 {
    if x == 0 or not float::abs(x) < float::infinity {
        ret x;
    }
    fraction, twos = float::split(float::abs(x));
    cube = fraction * float::power_of_two(twos % 3);
    // A third of the bits is a third of the exponent, and within 6%. Two steps of Halley's method
    // make that 39 bits, and one of Newton's, with an exact remainder, ends the job.
    rough = rt::f64_from_bits(rt::f64_bits(cube) / 3 + (682 << 52));
    close = for root = rough; _ .. 0..<2 {
        cubed = root * root * root;
        root * (cubed + 2 * cube) / (2 * cubed + cube)
    };
    square = wide::product(close, close);
    excess = wide::add_float(wide::multiply(square, wide::of(close)), -cube);
    float::copy_sign((close - excess.high / (3 * square.high)) * float::power_of_two(twos / 3), x)
};

/// The square root of `x^2 + y^2`.
pub hypot = fn(x f64, y f64) f64 {
    width = float::abs(x);
    height = float::abs(y);
    if width == float::infinity or height == float::infinity {
        ret float::infinity;
    }
    longer = if width > height { width } else { height };
    factor = match {
        longer > 1 << 300 => float::power_of_two(-600)
        longer < 1 / (1 << 300) => float::power_of_two(700)
        _ => 1
    };
    a = width * factor;
    b = height * factor;
    wide::sqrt(wide::add(wide::product(a, a), wide::product(b, b))).high / factor
};
