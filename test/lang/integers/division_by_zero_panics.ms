use io;

divide = fn(a u32, b u32) u32 { a / b };

pub main = fn() unit & io {
    io::putfl("{}", divide(1, 0));
};
// exit: 101
// stderr: division_by_zero_panics.ms:3:
// stderr: zero
