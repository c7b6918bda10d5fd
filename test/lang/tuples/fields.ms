use io;

pub main = fn() unit & io {
    t (u8, str, (i64, f32)) = (1, "two", (3, 4));
    &t.1 += "!";
    &t.2.0 *= -1;
    io::putfl("{} {} {}", t.0, t.1, t); // out: 1 two! (1, "two!", (-3, 4.0))
};
