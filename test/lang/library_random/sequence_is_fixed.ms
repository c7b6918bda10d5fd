// flags: --overflow=panic
use io;
use random;

first_words = fn(source random::generator) []u64 { for _ .. 0..<3 { random::word(&source) } };

at_compile_time = first_words(random::new(0));

pub main = fn() unit & io & random {
    for word .. first_words(random::generator {}) { io::putfl("{:016x}", word); }
    // out: e220a8397b1dcdaf
    // out: 6e789e6aa1b965f4
    // out: 06c45d188009454f
    io::putfl("{}", at_compile_time == first_words(random::new(0))); // out: 1
    io::putfl("{}", at_compile_time == first_words(random::new(1))); // out: 0
    io::putfl("{}", random::from_system() == random::from_system()); // out: 0
};
