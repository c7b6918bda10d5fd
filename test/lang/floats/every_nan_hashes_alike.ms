use io;
use os;

pub main = fn() unit & io & os {
    zero = len(os::args()) f64;
    io::putfl("{}", hash(zero / zero) == hash(-(zero / zero))); // out: 1
};
