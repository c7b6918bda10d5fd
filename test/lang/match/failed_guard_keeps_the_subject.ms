use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

make = fn(n i64) str | unit { stars(n) };
grow = fn(s str) str { &s += "!"; s };

pub main = fn() unit & io {
    result = match make(2) {
        s str if len(grow(s)) > 9 => "long"
        s str => s
        unit => "none"
    };
    io::putl(result); // out: **
};
