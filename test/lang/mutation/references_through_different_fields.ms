use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pair = rec { left []str, right []str };

swap = fn(a &str, b &str) unit { old = a; &a = b; &b = old; };

pub main = fn() unit & io {
    shared = [stars(1), stars(2)];
    p = pair { left = shared, right = shared };
    swap(&p.left[0], &p.right[1]);
    t = ("a", "b");
    swap(&t.0, &t.1);
    io::putfl("{} {} {} {}", p.left, p.right, shared, t);
    // out: ["**", "**"] ["*", "*"] ["*", "**"] ("b", "a")
};
