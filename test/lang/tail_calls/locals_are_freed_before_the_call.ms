use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

churn = fn(n i64, last str) str {
    scratch = [last + "a", "b"];
    if n == 0 { last } else { churn(n - 1, scratch[0][1..]) }
};

pub main = fn() unit & io {
    io::putfl("{}", churn(300_000, stars(3))); // out: aaa
};
