use io;

exact = fn(x f32) rat { x rat };

pub main = fn() unit & io {
    zero = 0 f32;
    io::putfl("{}", exact(zero / zero));
};
// exit: 101
// stderr: cast_from_nan_panics.ms:3:
