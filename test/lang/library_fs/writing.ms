use fs;
use io;

after = fn(flags u32, text str) str & fs {
    file = fs::open("log", flags)!;
    fs::put(file, text);
    fs::close(file);
    fs::read("log")!
};

pub main = fn() unit & fs & io {
    io::putl(after(fs::W_ONLY, "abcd")); // out: abcd
    io::putl(after(fs::W_ONLY, "X")); // out: Xbcd
    io::putl(after(fs::RWONLY, "YY")); // out: YYcd
    io::putl(after(fs::APPEND, "e")); // out: YYcde
    io::putl(after(fs::W_ONLY | fs::TRUNCATE, "f")); // out: f
    fs::close(fs::open("made", fs::R_ONLY | fs::CREATE)!);
    io::putfl("{}", fs::size("made")); // out: 0

    file = fs::open("log", fs::TRUNCATE)!;
    fs::putl(file, "one");
    fs::putf(file, "{} ", 2);
    fs::putfl(file, "%s", "three");
    fs::flush(file);
    io::putfl("{} {}", file, [fs::read("log")!]); // out: log ["one\n2 three\n"]
    fs::put(file, "not flushed");
    io::putfl("{}", fs::size("log")); // out: 23
    fs::close(file);
};
