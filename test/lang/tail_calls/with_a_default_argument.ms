use io;

count = fn(n i64, mark i64 = 7) i64 { if n == 0 { mark } else { count(n - 1) } };

pub main = fn() unit & io {
    io::putfl("{} {}", count(0, 1), count(5_000_000, 1)); // out: 1 7
};
