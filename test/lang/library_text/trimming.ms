use io;
use text;

pub main = fn() unit & io {
    io::putfl("{}", [text::trim("\t a b\r\n"), text::trim("  ")]); // out: ["a b", ""]
    io::putfl("{}", [text::trim_start(" a "), text::trim_end(" a ")]); // out: ["a ", " a"]
    io::putfl("{}", [text::trim_any("«a.b».", ".«»"), text::trim_any("..", ".")]);
    // out: ["a.b", ""]
    io::putl(text::trim_any("éaè", "é")); // out: aè
    io::putfl("{} {}", text::trim_prefix("aab", "a"), text::trim_prefix("aab", "b")); // out: ab aab
    io::putfl("{} {}", text::trim_suffix("abb", "b"), text::trim_suffix("abb", "a")); // out: ab abb
};
