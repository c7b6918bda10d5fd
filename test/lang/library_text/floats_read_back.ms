// flags: --overflow=panic
use bits;
use io;
use random;
use text;

pub main = fn() unit & io {
    source = random::new(2);
    for _ .. 0..<20000 {
        x = bits::to_f64(random::word(&source) >> random::below(&source, 16));
        assert(bits::from_f64(text::parse_f64(text::format("{}", x))!) == bits::from_f64(x));
    }
    io::putl("all read back"); // out: all read back
};
