use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

later = fn(v i64 | str) fn() i64 {
    if v is str { fn() i64 { len(v) } } else { fn() i64 { -1 } }
};

pub main = fn() unit & io {
    io::putfl("{} {}", later(stars(4))(), later(4)()); // out: 4 -1
};
