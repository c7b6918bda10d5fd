use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(2);
    read = fn() []i64 { l };
    &l[0] = 9;
    &l += [2];
    io::putfl("{} {}", read(), l); // out: [0, 1] [9, 1, 2]
};
