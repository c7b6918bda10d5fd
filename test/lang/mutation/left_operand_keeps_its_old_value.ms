use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

bump = fn(n &i64) i64 { &n += 10; n };
spoil = fn(l &[]i64) i64 { &l[0] = 9; 0 };

pub main = fn() unit & io {
    n = 1 i64;
    io::putfl("{} {}", n + bump(&n), (n, bump(&n), n)); // out: 12 (11, 21, 21)
    l = upto(2);
    io::putfl("{} {}", l[spoil(&l)], l); // out: 0 [9, 1]
};
