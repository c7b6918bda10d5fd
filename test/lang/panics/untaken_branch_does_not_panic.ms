use io;

safe = fn(l []i64, d i64) i64 {
    for sum = 0; i .. 0..<3 { if d != 0 and i < len(l) { sum + l[i] / d } }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", safe([], 1), safe([4], 0), safe([4, 6], 2)); // out: 0 0 5
};
