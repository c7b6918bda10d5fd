use io;
use math;
use text;

pub main = fn() unit & io {
    io::putl(text::repeat("abc", math::i64_max)); // stderr: out of memory
};
// exit: 101
