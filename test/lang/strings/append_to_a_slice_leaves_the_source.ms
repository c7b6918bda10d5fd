use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    whole = stars(4);
    front = whole[..<2];
    &front += "!";
    io::putfl("{} {}", whole, front); // out: **** **!
};
