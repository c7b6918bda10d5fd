// The line break ends the arm, so `a` is not called with the next pattern.
use io;

pick = fn(a i64, b i64) i64 {
    match (a, b) {
        (_, 0) => a
        (0, _) => b
        _ => -1
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", pick(4, 0), pick(0, 5), pick(4, 5)); // out: 4 5 -1
};
