use io;
use text;

pub main = fn() unit & io {
    s = "mississippi";
    io::putfl("{} {} {}", text::find(s, "ss"), text::find(s, ""), text::find(s, "x")); // out: 2 0 _
    io::putfl("{} {}", text::find_from(s, "ss", 3), text::find_from(s, "m", -9)); // out: 5 0
    io::putfl("{} {}", text::find_from(s, "", 11), text::find_from(s, "", 12)); // out: 11 _
    io::putfl("{} {}", text::find_last(s, "ss"), text::find_last(s, "")); // out: 5 11
    io::putfl("{} {}", text::find_byte(s, 'p'), text::find_byte(s, 0)); // out: 8 _
    io::putfl("{} {}", text::contains(s, "miss"), text::contains("miss", s)); // out: 1 0
    io::putfl("{} {}", text::count(s, "issi"), text::count("né", "")); // out: 1 3
    io::putfl("{}", text::count(text::repeat("s", 1000) + s, "s")); // out: 1004
    io::putfl("{} {}", text::starts_with(s, "mis"), text::starts_with("m", "mis")); // out: 1 0
    io::putfl("{} {}", text::ends_with(s, "ppi"), text::ends_with("i", "ppi")); // out: 1 0
};
