use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

entry = rec { key str, values []str };

build = fn(n i64) (str, entry) | unit {
    (stars(1), entry { key = stars(2), values = [stars(3), if n { stars(4) } else { ret _; }] })
};

pub main = fn() unit & io {
    io::putfl("{} {}", build(0), build(1));
    // out: _ ("*", entry { key = "**", values = ["***", "****"] })
};
