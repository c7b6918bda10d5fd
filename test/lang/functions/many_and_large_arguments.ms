use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

wide = rec { a i64, b f64, c str, d (u8, f32), e [2]i64 };

mix = fn(a u8, b f32, c i16, w wide, d f64, e i8, f u32, g str, h i64, i u16) wide {
    &w.a = h + a + c + e + f + i;
    &w.b = b + d;
    &w.c += g;
    w
};

pub main = fn() unit & io {
    io::putfl("{}", mix(1, 1:2, -2, wide { c = stars(1) }, 1:4, -3, 4, "g", 5, 6));
    // out: wide { a = 11, b = 0.75, c = "*g", d = (0, 0.0), e = [0, 0] }
};
