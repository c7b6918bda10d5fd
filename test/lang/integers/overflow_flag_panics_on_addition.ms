// flags: --overflow=panic
use io;

add = fn(a u8, b u8) u8 { a + b };

pub main = fn() unit & io {
    io::putfl("{}", add(254, 1)); // out: 255
    io::putfl("{}", add(255, 1));
};
// exit: 101
// stderr: overflow_flag_panics_on_addition.ms:4:
// stderr: overflow
