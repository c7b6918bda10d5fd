// The checker tries some code out quietly, and must still compute the lengths in it.
use io;

width = 3 i64;
twice = fn(n i64) i64 { n * 2 };

second = fn[T](pair [2]T) T { pair[1] };
corner = fn[T](grid [width - 1][twice(1)]T, other T) T { if 1 < 2 { grid[1][1] } else { other } };
pair_of = rec[T] { both [for n = 0; _ .. 0..<2 { n + 1 }]T };

size = fn(value ([2]i64, u8) | ([3]i64, u8)) i64 {
    match value {
        (short [2]i64, _) => len(short),
        (long [1 + 2]i64, _) => len(long),
    }
};

pub main = fn() unit & io {
    names [2]str = ["left", "right"];
    grid [2][2]str = [names, names];
    io::putfl("{} {}", second(names), corner(grid, "")); // out: right right
    io::putfl("{}", pair_of { both = names }.both[0]); // out: left

    total = for sum = 0; i .. 0..<3 {
        step [2]i64 = [i, 1];
        counted [if 1 < 2 { 3 } else { 4 }]i64 = [0..<width];
        sum + step[0] + counted[2]
    };
    three [3]i64 = [1, 2, 3];
    io::putfl("{} {}", total, size((three, 0 u8))); // out: 9 3
};
