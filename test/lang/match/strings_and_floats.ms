use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

word = fn(s str) u8 { match s { "" => 0, "*" | "**" => 1, _ => 2 } };
real = fn(x f64) u8 { match x { 0 => 0, 1:2 => 1, 1..2 => 2, _ => 3 } };

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("{} {} {}", word(""), word(stars(2)), word(stars(3))); // out: 0 1 2
    io::putfl("{} {} {} {}", real(-zero), real(1:2), real(3:2), real(zero / zero)); // out: 0 1 2 3
};
