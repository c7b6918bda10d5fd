use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

size = fn(v i64 | str) i64 {
    if v is str { ret len(v); }
    if v is i64 { v + 1 } else { 0 }
};

pub main = fn() unit & io {
    io::putfl("{} {}", size(stars(3)), size(9)); // out: 3 10
};
