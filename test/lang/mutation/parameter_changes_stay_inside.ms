use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

spoil = fn(l []i64, n i64) i64 {
    &l[0] = 9;
    &n += l[0];
    n
};

pub main = fn() unit & io {
    l = upto(2);
    n = 1 i64;
    io::putfl("{} {} {}", spoil(l, n), l, n); // out: 10 [0, 1] 1
};
