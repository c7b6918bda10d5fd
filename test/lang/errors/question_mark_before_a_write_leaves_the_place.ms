use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

late = !unit;

fail = fn() str | late { late };
extend = fn(s &str) unit | late { &s = s + fail()?; };

pub main = fn() unit & io {
    text = stars(2);
    io::putfl("{} {}", extend(&text), text); // out: late **
};
