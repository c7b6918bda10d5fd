// The last use of `text` is in an operand that may not run.
use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

check = fn(skip u8, text str) u8 { skip or len(text + "!") > 3 };

pub main = fn() unit & io {
    io::putfl("{} {} {}", check(true, stars(1)), check(false, stars(1)), check(false, stars(3)));
    // out: 1 0 1
};
