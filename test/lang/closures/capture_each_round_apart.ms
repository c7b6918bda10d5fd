use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    readers = for n .. 1..=3 { text = stars(n); fn() (i64, str) { (n, text) } };
    io::putfl("{}", for read .. readers { read() }); // out: [(1, "*"), (2, "**"), (3, "***")]
};
