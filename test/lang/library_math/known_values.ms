// flags: --overflow=panic
// Each result is the float nearest to the true value, both at compile time and when the program runs.
use io;
use math;

values = fn(x f64) [][]f64 {
    [
        [math::sin(x), math::cos(x), math::tan(x)],
        [math::asin(x), math::acos(x), math::atan(x)],
        [math::sinh(x), math::cosh(x), math::tanh(x)],
        [math::asinh(x), math::acosh(1 + x), math::atanh(x)],
        [math::exp(x), math::exp2(x), math::expm1(x)],
        [math::log(x), math::log2(x), math::log10(x), math::log1p(x)],
        [math::cbrt(x), math::hypot(x, 1), math::atan2(x, -1), math::pow(10, x)],
        [math::sin(math::pow(10 f64, 22)), math::cos(math::ldexp(6381956970095103, 797))],
    ]
};

at_compile_time = values(1:2);

pub main = fn() unit & io {
    assert(values(1:2) == at_compile_time);
    for row .. at_compile_time { io::putfl("{}", row); }
    // out: [0.479425538604203, 0.8775825618903728, 0.5463024898437905]
    // out: [0.5235987755982989, 1.0471975511965979, 0.4636476090008061]
    // out: [0.5210953054937474, 1.1276259652063807, 0.46211715726000974]
    // out: [0.48121182505960347, 0.9624236501192069, 0.5493061443340549]
    // out: [1.6487212707001282, 1.4142135623730951, 0.6487212707001282]
    // out: [-0.6931471805599453, -1.0, -0.3010299956639812, 0.4054651081081644]
    // out: [0.7937005259840998, 1.118033988749895, 2.677945044588987, 3.1622776601683795]
    // out: [-0.8522008497671888, -4.687165924254628e-19]

    for n .. 0..=18 {
        power = math::pow(10, n) f64;
        assert(math::pow(10, n f64) == power and math::log10(power) == n f64);
        assert(math::cbrt((n * n * n) f64) == n f64);
    }
    for n .. -1074..=1023 {
        assert(math::exp2(n f64) == math::ldexp(1, n) and math::log2(math::ldexp(1, n)) == n f64);
    }
};
