use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(3);
    io::putfl("{}", for i .. 0..<3 { &l[i] = 9; l }); // out: [[9, 1, 2], [9, 9, 2], [9, 9, 9]]
};
