use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

widen = fn(v str | u16) u8 | f64 | []i64 | u16 | str { v };

pub main = fn() unit & io {
    io::putfl("{} {} {}", widen(stars(2)), widen(7) is u16, widen(7) is u8); // out: ** 1 0
};
