// exit: 101
// stderr: `math::pow` needs a float or `rat` for a negative power
use io;
use math;

pub main = fn() unit & io {
    io::putfl("{}", math::pow(2, -1));
};
