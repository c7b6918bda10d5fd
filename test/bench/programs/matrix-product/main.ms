// Raises a square matrix to a power. A matrix is a list of rows, each a list of its own.
use io;
use list;
use os;
use text;

matrix = type [][]f64;

sample = fn(size i64) matrix {
    for i .. 0..<size {
        for j .. 0..<size { ((i * 7 + j * j) % 19) f64 / (9 * size) f64 }
    }
};

multiply = fn(a matrix, b matrix) matrix {
    size = len(a);
    product = for _ .. 0..<size { list::filled(size, 0 f64) };
    for i .. 0..<size {
        for k .. 0..<size {
            factor = a[i][k];
            for j .. 0..<size { &product[i][j] += factor * b[k][j]; }
        }
    }
    product
};

pub main = fn() void & io & os {
    size = if args = os::args(); args { text::parse_i64(args[0])! } else { 600 };
    base = sample(size);
    power = sample(size);
    for exponent .. 2..=12 {
        &power = multiply(power, base);
        trace = for sum = 0 f64; i, row .. power { sum + row[i] };
        io::putfl("power {}: trace {:.15}", exponent, trace);
    }
};
