// flags: --overflow=panic
use io;

times = fn(a i64, b i64) i64 { a * b };

pub main = fn() unit & io {
    io::putfl("{}", times(-4294967296, 2147483648)); // out: -9223372036854775808
    io::putfl("{}", times(4294967296, 2147483648));
};
// exit: 101
// stderr: overflow_flag_panics_on_multiplication.ms:4:
// stderr: overflow
