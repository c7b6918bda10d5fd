use io;

pub main = fn() unit & io {
    s = "né";
    io::putfl("{} {} {} {} {}", len(s), s[0], s[2], for b .. s { b }, len("a\0b"));
    // out: 3 110 169 [110, 195, 169] 3
};
