use io;

narrow = fn(n i64) u8 { if n == 0 { 200 } else { wide(n - 1) u8 } };
wide = fn(n i64) i64 { if n == 3 { 300 } else { narrow(n) } };

pub main = fn() unit & io {
    io::putfl("{} {}", wide(2), wide(6)); // out: 200 44
};
