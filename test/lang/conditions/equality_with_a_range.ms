use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{} {}", for n .. 1..=5 { n == 2..4 }, for n .. 1..=5 { n != 2..<4 });
    // out: [0, 1, 1, 1, 0] [1, 0, 0, 1, 1]
    io::putfl("{}", note(3) == 1..=3); // out: 3 1
};
