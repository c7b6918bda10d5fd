// flags: --overflow=panic
use io;
use math;

pub main = fn() unit & io {
    for x .. [1, -math::infinity, math::nan] f64 {
        io::putfl("{} {} {}", math::is_finite(x), math::is_infinite(x), math::is_nan(x));
    }
    // out: 1 0 0
    // out: 0 1 0
    // out: 0 0 1
    io::putfl("{} {}", math::copy_sign(2, -(0 f64)), math::copy_sign(-2, math::nan));
    // out: -2.0 2.0
    io::putfl("{} {}", math::frexp(-12), math::frexp(0)); // out: (-0.75, 4) (0.0, 0)
    io::putfl("{} {}", math::ldexp(1, -1074), math::frexp(math::ldexp(1, -1074)));
    // out: 5e-324 (0.5, -1073)
    io::putfl("{} {}", math::ldexp(1, math::i64_max), math::ldexp(-1, math::i64_min));
    // out: inf -0.0
    io::putfl("{} {}", math::is_close(1:10 f64 + 2:10, 3:10), math::is_close(1, 1001:1000));
    // out: 1 0
    io::putfl("{} {}", math::is_close(math::epsilon, 0), math::is_close(math::epsilon, 0, 0, 1:100));
    // out: 0 1
    io::putfl("{}", math::is_close(math::infinity, math::f64_max)); // out: 0
    io::putfl("{} {}", math::radians(180), math::degrees(math::pi / 2));
    // out: 3.141592653589793 90.0
};
