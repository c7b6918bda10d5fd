use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

constant = fn[T](x T) fn() T {
    box = rec { inside T };
    kept = box { inside = x };
    fn() T { kept.inside }
};

pub main = fn() unit & io {
    io::putfl("{} {}", constant(stars(2))(), constant(3 u8)()); // out: ** 3
};
