use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

whole = upto(6);
middle = whole[2..<4];
ending = "compile"[4..];

pub main = fn() unit & io {
    mine = middle;
    &mine += [9];
    io::putfl("{} {} {} {}", whole, middle, mine, ending);
    // out: [0, 1, 2, 3, 4, 5] [2, 3] [2, 3, 9] ile
};
