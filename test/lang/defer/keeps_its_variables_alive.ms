use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

spoil = fn(l []i64) i64 { &l[0] = 9; l[0] };

pub main = fn() unit & io {
    l = upto(2);
    defer io::putfl("{}", l);
    io::putfl("{}", spoil(l)); // out: 9
    // out: [0, 1]
};
