use io;

pub main = fn() unit & io {
    s = "lichen";
    io::putfl("{} {} {} {} {} {}",
        s[1..<3], s[1..=3], s[4..], s[..<2], s[1..][1..][..<2], len(s[6..]));
    // out: ic ich en li ch 0
};
