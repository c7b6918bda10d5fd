use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    x = 1 i64;
    {
        x = stars(x + 1);
        io::putfl("{}", x); // out: **
    }
    io::putfl("{}", x); // out: 1
};
