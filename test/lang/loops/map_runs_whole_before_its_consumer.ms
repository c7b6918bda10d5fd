use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{}", for n .. (for i .. 1..=2 { note(i) }) { note(n * 10) });
    // out: 1 2 10 20 [10, 20]
};
