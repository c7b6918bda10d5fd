use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    io::putfl("{} {}", hash(stars(20)[3..<6]) == hash("***"), hash("ab") == hash("ba")); // out: 1 0
};
