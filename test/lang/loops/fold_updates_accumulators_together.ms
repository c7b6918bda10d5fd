use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    small, large = for a, b = 0, 1; _ .. 0..<10 { (b, a + b) };
    swapped = for a, b = stars(1), stars(2); _ .. 0..<3 { (b, a) };
    io::putfl("{} {} {}", small, large, swapped); // out: 55 89 ("**", "*")
};
