use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    f = (fn() fn() str { fn() str { "core" } })();
    for n .. 1..=2 {
        inner = f;
        &f = fn() str { stars(n) + inner() };
    }
    io::putfl("{}", f()); // out: ***core
};
