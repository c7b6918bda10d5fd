use io;

count = fn(n i64, steps &i64) i64 {
    { defer &steps += 1; }
    if n == 0 { steps } else { count(n - 1, &steps) }
};

pub main = fn() unit & io {
    steps = 0 i64;
    io::putfl("{}", count(4_000_000, &steps)); // out: 4000001
};
