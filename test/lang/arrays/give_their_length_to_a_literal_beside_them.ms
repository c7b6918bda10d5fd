// An array inside a tuple or a list cannot become a list, so the literal becomes an array.
use io;

pub main = fn() unit & io {
    pair ([2]u8, str) = ([1, 2], "x");
    rows [][2]i64 = [[1, 2]];
    io::putfl("{} {}", pair == ([1, 2], "x"), ([1, 3], "a") < pair); // out: 1 0
    io::putfl("{} {}", rows == [[1, 2]], [[1, 2], [3, 4]] != rows); // out: 1 1
    more [][2]i64 = rows + [[5, 6]];
    io::putfl("{}", [[0, 0]] + more); // out: [[0, 0], [1, 2], [5, 6]]
};
