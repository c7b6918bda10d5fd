// Spare room at the end of a shared list belongs to neither holder.
use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    base = upto(2);
    &base += [2];
    left = base + [10];
    right = base + [20];
    io::putfl("{} {} {}", base, left, right); // out: [0, 1, 2] [0, 1, 2, 10] [0, 1, 2, 20]
};
