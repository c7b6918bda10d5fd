use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    t = (stars(1), stars(2));
    &t = (t.1, t.0);
    io::putfl("{}", t); // out: ("**", "*")
};
