// Solves a Hilbert system exactly, and shows how far floating point misses:
//
//     moss run hilbert.ms SIZE
//
// The system is H x = (1, ..., 1), where H[i][j] is 1 / (i + j + 1). Its solution is whole numbers,
// but H is so nearly singular that `f64` has no digit right beyond a size of about 12.
//
// Shows: `rat`, and one generic function compiled for two kinds of number.

use io;
use list;
use math;
use os;
use text;

max_size = 200 i64;

/// Gives the rows of H, each with its right-hand side at the end.
hilbert_system = fn[T](size i64) [][]T {
    one = 1 T;
    for i .. 0..<size {
        row = for j .. 0..<size { one / (i + j + 1) T };
        row + [one]
    }
};

/// Gaussian elimination. H is positive definite, so no rows need to change places.
solve = fn[T](rows [][]T) []T {
    size = len(rows);
    for pivot .. 0..<size {
        for i .. pivot + 1..<size {
            factor = rows[i][pivot] / rows[pivot][pivot];
            for j .. pivot..=size { &rows[i][j] -= factor * rows[pivot][j]; }
        }
    }
    // Each row now has one unknown more than the row below it, so work upward.
    for known = []T; done .. 0..<size {
        i = size - 1 - done;
        rest = for sum = 0 T; k, x .. known { sum + rows[i][i + 1 + k] * x };
        [(rows[i][size] - rest) / rows[i][i]] + known
    }
};

/// Gives the largest error of any unknown, as a share of its true value.
worst_error = fn(exact []rat, rounded []f64) f64 {
    for worst = 0 f64; i, x .. exact { math::max(worst, math::abs(rounded[i] / x f64 - 1)) }
};

parse_size = fn(arguments []str) i64 | unit {
    if len(arguments) != 1 { ret _; }
    size = text::parse_i64(arguments[0]);
    if size is i64 and size == 1..=max_size { size }
};

pub main = fn() i32 & io & os {
    size = match parse_size(os::args()) {
        size i64 => size
        unit => {
            io::eputfl("usage: hilbert SIZE, where SIZE is a whole number from 1 to {}", max_size);
            ret 2;
        }
    };
    exact = solve(hilbert_system[rat](size));
    for i, x .. exact { io::putfl("x{} = {}", i + 1, x); }

    // The unknowns are known to add up to the square of the size.
    io::putfl("sum = {}", list::sum(exact));
    rounded = solve(hilbert_system[f64](size));
    io::putfl("with f64, the worst unknown is off by {:.6}%", 100 * worst_error(exact, rounded));
    0
};
