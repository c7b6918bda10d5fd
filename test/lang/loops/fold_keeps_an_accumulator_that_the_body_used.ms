use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    text = for s = stars(1); n .. 1..=4 {
        longer = s + "x";
        if n == 2 { next; }
        if n == 4 { break; }
        longer
    };
    io::putfl("{}", text); // out: *xx
};
