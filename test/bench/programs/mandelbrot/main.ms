// Counts the points of a square grid that lie in the Mandelbrot set, and the steps to find out.
use io;
use os;
use text;

step_limit = 200 i64;

steps_to_escape = fn(real f64, imaginary f64) i64 {
    x = 0 f64;
    y = 0 f64;
    for step .. 0..<step_limit {
        if x * x + y * y > 4 { ret step; }
        next_x = x * x - y * y + real;
        &y = 2 * x * y + imaginary;
        &x = next_x;
    }
    step_limit
};

pub main = fn() void & io & os {
    size = if args = os::args(); args { text::parse_i64(args[0])! } else { 1600 };
    spacing = 2 / size f64;
    inside = 0 i64;
    total = 0 i64;
    for row .. 0..<size {
        for column .. 0..<size {
            steps = steps_to_escape(column f64 * spacing - 3:2, row f64 * spacing - 1);
            if steps == step_limit { &inside += 1; }
            &total += steps;
        }
    }
    io::putfl("{} points inside, {} steps", inside, total);
};
