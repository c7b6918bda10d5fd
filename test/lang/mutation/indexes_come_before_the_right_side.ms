use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};
upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    grid = [upto(3), upto(3)];
    &grid[note(1)][note(2)] += note(30);
    io::putfl("{}", grid); // out: 1 2 30 [[0, 1, 2], [0, 1, 32]]
};
