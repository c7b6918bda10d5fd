use io;

count = fn(n i64, steps &i64) unit {
    if n > 0 {
        &steps += 2;
        count(n - 1, &steps);
    }
};

pub main = fn() unit & io {
    steps = 0 i64;
    count(5_000_000, &steps);
    io::putfl("{}", steps); // out: 10000000
};
