// exit: 101
// stderr: `math::pow` needs a float for a fractional power
use io;
use math;

pub main = fn() unit & io {
    io::putfl("{}", math::pow(2, 1:2));
};
