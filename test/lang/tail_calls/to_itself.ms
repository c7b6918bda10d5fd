use io;

sum = fn(n i64, total i64) i64 { if n == 0 { total } else { sum(n - 1, total + n) } };

pub main = fn() unit & io {
    io::putfl("{}", sum(5_000_000, 0)); // out: 12500002500000
};
