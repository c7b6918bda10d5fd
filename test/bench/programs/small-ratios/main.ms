// Adds, subtracts, multiplies, divides and compares ratios whose parts fit in a machine word.
use io;
use os;
use text;

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_500_000 };
    total = 0 rat;
    largest = 0 rat;
    for i .. 0..<count {
        a rat = (i % 23 + 1) / (i % 7 + 1);
        b rat = (i % 5 + 1) / (i % 9 + 1);
        &total += a * b - b;
        quotient = (a - b) / (a + b);
        if quotient > largest { &largest = quotient; }
    }
    io::putfl("total {}, largest {}", total, largest);
};
