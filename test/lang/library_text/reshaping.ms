use io;
use text;

pub main = fn() unit & io {
    io::putl(text::format("{}:{:>3}", 1, "a")); // out: 1:  a
    io::putl(text::quote("a\"b\n")); // out: "a\"b\n"
    io::putfl("{} {}", text::replace("aaa", "aa", "b"), text::replace("né", "", "-"));
    // out: ba -n-é-
    io::putl(text::replace_first("a.b.c", ".", "") + text::replace_first("d", ".", ""));
    // out: ab.cd
    io::putfl("{}", for n .. -1..=3 { text::repeat("ab", n) });
    // out: ["", "", "ab", "abab", "ababab"]
    io::putl(text::reverse("añb")); // out: bña
    io::putfl("{}", [text::pad_start("é", 3), text::pad_start("7", 3, "0")]); // out: ["  é", "007"]
    io::putfl("{}", [text::pad_end("é", 3, "·"), text::pad_end("abc", 2)]); // out: ["é··", "abc"]
    io::putl(text::center("ab", 7, "*")); // out: **ab***
};
