use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    kept = for n .. 1..=9 {
        text = stars(n);
        if n == 2 { next; }
        if n == 4 { break; }
        text
    };
    io::putfl("{}", kept); // out: ["*", "***"]
};
