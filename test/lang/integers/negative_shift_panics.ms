use io;

shift = fn(n u64, by i8) u64 { n >> by };

pub main = fn() unit & io {
    io::putfl("{}", shift(8, -1));
};
// exit: 101
// stderr: negative_shift_panics.ms:3:
// stderr: negative
