use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

snapshot = fn(l &[]i64) fn() []i64 {
    read = fn() []i64 { l };
    &l[0] = 5;
    read
};

pub main = fn() unit & io {
    l = upto(2);
    read = snapshot(&l);
    &l[1] = 6;
    io::putfl("{} {}", read(), l); // out: [0, 1] [5, 6]
};
