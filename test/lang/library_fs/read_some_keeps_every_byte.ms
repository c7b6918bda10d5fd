use fs;
use io;

pub main = fn() unit & fs & io {
    fs::write("raw.bin", "a\r\n\0bcd");
    source = fs::open("raw.bin", fs::R_ONLY)!;
    io::putfl("{}", for _ .. 0..<3 { fs::read_some(source, 5)! }); // out: ["a\r\n\0b", "cd", ""]
    fs::close(source);
    io::putfl("{}", fs::read_some(source, 5) is fs::error); // out: 1
};
