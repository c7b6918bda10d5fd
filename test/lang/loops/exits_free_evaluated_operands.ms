use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

join = fn(a str, b []i64, c str) str { a + c };

scan = fn(stop i64) []str {
    for n .. upto(5) {
        join(stars(n), upto(n), match {
            n == 1 => next
            n == stop => ret [stars(9)[..<1]]
            n == 3 => break
            _ => "!"
        })
    }
};

pub main = fn() unit & io {
    io::putfl("{} {}", scan(9), scan(2)); // out: ["!", "**!"] ["*"]
};
