use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

join = fn(a str | unit, b str | unit) str {
    match (a, b) {
        (x str, y str) => x + y
        (x str, unit) | (unit, x str) => x
        (unit, unit) => "none"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", join(stars(1), "b"), join(stars(2), _), join(_, stars(3)), join(_, _));
    // out: *b ** *** none
};
