use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}",
        stars(3) == "***", "ab" != "abc", "a\0b" == "a\0c", stars(5)[1..<3] == stars(2));
    // out: 1 1 0 1
};
