use io;
use os;

narrow = fn(a i8, b i8) (i8, i8) { (a / b, a % b) };
wide = fn(a i64, b i64) (i64, i64) { (a / b, a % b) };

pub main = fn() unit & io & os {
    minus_one = len(os::args()) - 1;
    io::putfl("{} {}", narrow(-128, minus_one i8), wide(-1 << 63, minus_one));
    // out: (-128, 0) (-9223372036854775808, 0)
};
