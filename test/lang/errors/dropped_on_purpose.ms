use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

late = !str;

fail = fn() unit | late { stars(1) late };
risky = fn() i64 | late { stars(2) late };

pub main = fn() unit & io {
    _ = fail();
    _ = risky();
    io::putl("still here"); // out: still here
};
