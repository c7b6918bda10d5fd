use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    text = stars(2);
    bytes = text []u8;
    &bytes[0] = 'a';
    again = bytes str;
    &bytes[1] = 255;
    io::putfl("{} {} {} {}", text, again, bytes, len(bytes str)); // out: ** a* [97, 255] 2
};
