use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    a = stars(2);
    b = a + "-" + a;
    io::putfl("{} {} {} {}", a, b, "" + a + "", len("" + "")); // out: ** **-** ** 0
};
