// flags: --overflow=panic
use io;

pub main = fn() unit & io {
    n = 1 u64;
    &n -= 1;
    io::putfl("{}", n); // out: 0
    &n -= 1;
    io::putfl("{}", n);
};
// exit: 101
// stderr: overflow_flag_panics_on_subtraction.ms:8:
// stderr: overflow
