use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

bump = fn(n &i64) i64 { &n += 10; 1 };
grow = fn(l &[]i64) i64 { &l += upto(100); 7 };

pub main = fn() unit & io {
    n = 1 i64;
    &n += bump(&n);
    l = upto(2);
    i = 0 i64;
    &l[i] = bump(&i);
    &l[2] = grow(&l);
    io::putfl("{} {} {}", n, i, l[..<4]); // out: 12 10 [1, 1, 7, 1]
};
