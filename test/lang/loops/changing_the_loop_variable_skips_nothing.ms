use io;

pub main = fn() unit & io {
    io::putfl("{}", for i, n .. 0..<3 { &n += 10; &i -= 1; (i, n) });
    // out: [(-1, 10), (0, 11), (1, 12)]
};
