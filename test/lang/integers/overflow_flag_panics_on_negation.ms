// flags: --overflow=panic
use io;

negate = fn(n i8) i8 { -n };

pub main = fn() unit & io {
    io::putfl("{}", negate(-127)); // out: 127
    io::putfl("{}", negate(-128));
};
// exit: 101
// stderr: overflow_flag_panics_on_negation.ms:4:
// stderr: overflow
