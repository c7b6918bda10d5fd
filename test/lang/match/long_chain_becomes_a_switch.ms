// Of two tests for one value the first wins, and a guard in the middle is still asked.
use io;

pick = fn(n i8, asks u8) i64 {
    match n {
        -1 | -2 | -3 | -4 | -5 | -6 | -7 | -8 | -9 | -10 | -11 | -12 | -13 | -14 | -15 | -16 | -17 => -1,
        0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 => 0,
        -3 | 5 | 20 => 20,
        21 if asks => 21,
        21 | 22 => 22,
        _ => 99,
    }
};

pub main = fn() void & io {
    io::putfl("{}", for n .. [-17, -3, 5, 20, 21, 22, 23] i8 { pick(n, false) });
    io::putfl("{}", pick(21, true));
};
// out: [-1, -1, 0, 20, 22, 22, 99]
// out: 21
