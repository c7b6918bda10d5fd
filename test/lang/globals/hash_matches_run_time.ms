use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

entry = rec { key str, values []i64, weight f64, extra u8 | str };

make = fn(n i64) entry { entry { key = stars(n), values = upto(n), weight = 1:3, extra = "e" } };
early = hash(make(20));

pub main = fn() unit & io {
    io::putfl("{}", early == hash(make(20))); // out: 1
};
