use io;

pub main = fn() unit & io {
    items = [10_000_000_000_000_000] f64 + for _ .. 0..<64 { 1 f64 };
    io::putfl("{}", for sum = 0 f64; x .. items { sum + x }); // out: 1e+16
};
