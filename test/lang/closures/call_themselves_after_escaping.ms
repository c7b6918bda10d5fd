use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

repeater = fn(piece str) fn(i64) str {
    repeat = fn(n i64) str { if n { piece + repeat(n - 1) } else { "." } };
    repeat
};

pub main = fn() unit & io {
    io::putfl("{}", repeater(stars(1) + "-")(3)); // out: *-*-*-.
};
