// Finds the spectral norm of a corner of an infinite matrix, by the power method.
use io;
use list;
use math;
use os;
use text;

entry = fn(i i64, j i64) f64 {
    1 / ((i + j) * (i + j + 1) / 2 + i + 1) f64
};

times = fn(vector []f64) []f64 {
    for i .. 0..<len(vector) {
        for sum = 0 f64; j, x .. vector { sum + entry(i, j) * x }
    }
};

times_transposed = fn(vector []f64) []f64 {
    for i .. 0..<len(vector) {
        for sum = 0 f64; j, x .. vector { sum + entry(j, i) * x }
    }
};

dot = fn(a []f64, b []f64) f64 {
    for sum = 0; i, x .. a { sum + x * b[i] }
};

pub main = fn() void & io & os {
    size = if args = os::args(); args { text::parse_i64(args[0])! } else { 3000 };
    u = list::filled(size, 1 f64);
    v = u;
    for _ .. 0..<10 {
        &v = times_transposed(times(u));
        &u = times_transposed(times(v));
    }
    io::putfl("{:.15}", math::sqrt(dot(u, v) / dot(v, v)));
};
