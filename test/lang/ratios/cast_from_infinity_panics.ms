use io;

exact = fn(x f64) rat { x rat };

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("{}", exact(1 / zero));
};
// exit: 101
// stderr: cast_from_infinity_panics.ms:3:
