// The items beyond a slice exist in its source, but are out of reach.
use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    front = upto(50)[..<11];
    io::putfl("{}", front[23]);
};
// exit: 101
// stderr: slice_bounds_are_its_own.ms:8:
// stderr: 23
// stderr: 11
