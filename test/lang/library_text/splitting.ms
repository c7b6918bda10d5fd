use io;
use text;

pub main = fn() unit & io {
    io::putfl("{}", text::split(",a,,b", ",")); // out: ["", "a", "", "b"]
    io::putfl("{} {}", text::split("", ","), text::split("né", "")); // out: [""] ["n", "é"]
    io::putfl("{}", text::split_once("a=b=c", "=")); // out: ("a", "b=c")
    io::putfl("{}", text::split_last("a=b=c", "=")); // out: ("a=b", "c")
    io::putfl("{} {}", text::split_once("a", "="), text::split_last("a", "=")); // out: _ _
    io::putfl("{} {}", text::words(" a\t\nbc d"), text::words("  ")); // out: ["a", "bc", "d"] []
    io::putfl("{}", text::lines("a\r\n\nb\rc\nd")); // out: ["a", "", "b\rc", "d"]
    io::putfl("{} {}", text::lines(""), text::lines("\n")); // out: [] [""]
    io::putfl("<{}> <{}>", text::join(["", "a", "b"], ", "), text::join([], ","));
    // out: <, a, b> <>
};
