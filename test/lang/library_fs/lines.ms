use fs;
use io;
use list;

lines_of = fn(text str) []str & fs {
    fs::write("text", text);
    file = fs::open("text", fs::R_ONLY)!;
    defer fs::close(file);
    lines = []str;
    while true {
        match fs::line(file)! {
            line str => &lines += [line],
            unit => ret lines,
        }
    }
};

pub main = fn() unit & fs & io {
    io::putfl("{}", lines_of("")); // out: []
    io::putfl("{}", lines_of("a\n\nb\n")); // out: ["a", "", "b"]
    io::putfl("{}", lines_of("a\r\n\r\nb\r\n")); // out: ["a", "", "b"]
    io::putfl("{}", lines_of("a\nunended")); // out: ["a", "unended"]
    io::putfl("{}", lines_of("a\rb\n")); // out: ["a\rb"]

    // The CR and the LF fall on either side of the end of the first 64 KiB.
    long = list::filled(65_535, 'x') str;
    io::putfl("{}", lines_of(long + "\r\n" + long + long) == [long, long + long]); // out: 1

    fs::write("text", "abcde\r\nf\nthe\nrest");
    file = fs::open("text", fs::R_ONLY)!;
    io::putfl("{}", for _ .. 0..<3 { fs::get(file, 3)! }); // out: ["abc", "de", "f"]
    io::putfl("{}", [fs::read_all(file)!, fs::get(file, 3)!]); // out: ["the\nrest", ""]
    fs::close(file);
};
