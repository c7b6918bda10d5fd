use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    whole = for n .. 1..=4 { stars(n) };
    front = whole[..<2];
    back = whole[2..];
    &front += ["new"];
    &back[0] = "changed";
    &whole[1] = "mine";
    io::putfl("{} {} {}", whole, front, back);
    // out: ["*", "mine", "***", "****"] ["*", "**", "new"] ["changed", "****"]
};
