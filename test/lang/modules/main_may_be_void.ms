use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() void & io {
    text = stars(3);
    defer io::putl(text);
    io::putl("body"); // out: body
    // out: ***
};
