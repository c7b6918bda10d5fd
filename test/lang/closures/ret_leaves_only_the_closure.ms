use io;

pub main = fn() unit & io {
    clamp = fn(n i64) i64 { if n > 9 { ret 9; }; n };
    io::putfl("{} {}", clamp(50), clamp(3)); // out: 9 3
};
