use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {} {}",
        not _, not 0 u64, not 0 f32, not "", not []str, not stars(2)[2..]);
    // out: 1 1 1 1 1 1
};
