use io;
use math;

pub main = fn() unit & io {
    io::putfl("{}", math::pow(10.0, 30));
};
