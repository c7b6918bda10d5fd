use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    some = if true { stars(2) };
    none = if false { stars(2) };
    io::putfl("{} {} {}", some, none, some is str); // out: ** _ 1
};
