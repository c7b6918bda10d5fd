use io;
use math;

pub main = fn() unit & io {
    x = 5 i64;
    io::putfl("{} {}", math::pi, x.clamp(1, 3));
};
