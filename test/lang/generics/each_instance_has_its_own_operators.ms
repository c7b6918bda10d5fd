use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

twice = fn[T](x T) T { x + x };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", twice(200 u8), twice(1:4 f32), twice(stars(1)), twice(upto(2)));
    // out: 144 0.5 ** [0, 1, 0, 1]
};
