use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    text = for s = ""; i, n .. 1..=9 {
        if n == 2 { next; }
        if n == 6 { break; }
        if n != 4 { s + stars(i) + "|" }
    };
    io::putfl("{}", text); // out: |**|****|
};
