use io;

rest = fn(a f64, b f64) f64 { a % b };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", rest(11:2, 2), rest(-11:2, 2), rest(11:2, -2), rest(-4, 2));
    // out: 1.5 -1.5 1.5 -0.0
    io::putfl("{} {}", rest(10_000_000_000_000_000_000_000, 7), 11:2 f32 % 2); // out: 4.0 1.5
};
