use io;
use math;

pub main = fn() unit & io {
    io::putfl("{} {}", math::pi, math.pow(2, 70));
};
