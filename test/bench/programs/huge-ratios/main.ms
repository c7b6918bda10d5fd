// Sums two series exactly, into ratios of many thousands of digits. One grows a small term at a
// time, and the other by halves, so that both operands are huge.
use io;
use os;
use text;

harmonic = fn(count i64) rat {
    for sum = 0; k .. 1..=count { sum + 1 / k rat }
};

inverse_squares = fn(first i64, end i64) rat {
    if end - first == 1 { ret 1 / (first * first); }
    middle = (first + end) / 2;
    inverse_squares(first, middle) + inverse_squares(middle, end)
};

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 50_000 };
    slow = harmonic(count);
    quick = inverse_squares(1, 4 * count);
    io::putfl("{}", slow * slow / quick);
};
