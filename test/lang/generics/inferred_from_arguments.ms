use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

last = fn[T](l []T) T { l[len(l) - 1] };
swap = fn[A, B](t (A, B)) (B, A) { (t.1, t.0) };

pub main = fn() unit & io {
    io::putfl("{} {} {}",
        last([1, 255] u8) + 1, last([stars(1), stars(2)]), swap((stars(1), 2 f32)));
    // out: 0 ** (2.0, "*")
};
