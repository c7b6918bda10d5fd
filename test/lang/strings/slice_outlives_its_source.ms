use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

middle = fn() str { ("<" + stars(40) + ">")[39..] };

pub main = fn() unit & io {
    kept = middle();
    other = stars(42);
    io::putfl("{} {}", kept, len(other)); // out: **> 42
};
