use io;
use math;

pub main = fn() unit & io {
    io::putfl("{} {}", math::pi, pow(2, 70));
};
