use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    text = stars(1);
    defer io::putl(text);
    &text += "!"; // out: *!
};
