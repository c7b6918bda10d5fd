use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

late = !str;

fail = fn() i64 | late { stars(2) late };
work = fn() i64 | late & io {
    label = stars(1);
    defer io::putf("{} ", label);
    fail()? + 1
};

pub main = fn() unit & io {
    io::putfl("{}", work()); // out: * late("**")
};
