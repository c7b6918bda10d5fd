// Counts the points of a square grid that lie in the Mandelbrot set, and the steps to find out.

const STEP_LIMIT: i64 = 200;

fn steps_to_escape(real: f64, imaginary: f64) -> i64 {
    let (mut x, mut y) = (0.0, 0.0);
    for step in 0..STEP_LIMIT {
        if x * x + y * y > 4.0 {
            return step;
        }
        (x, y) = (x * x - y * y + real, 2.0 * x * y + imaginary);
    }
    STEP_LIMIT
}

fn main() {
    let size: i64 = std::env::args().nth(1).map_or(1600, |word| word.parse().unwrap());
    let spacing = 2.0 / size as f64;
    let (mut inside, mut total) = (0i64, 0);
    for row in 0..size {
        for column in 0..size {
            let steps = steps_to_escape(column as f64 * spacing - 1.5, row as f64 * spacing - 1.0);
            if steps == STEP_LIMIT {
                inside += 1;
            }
            total += steps;
        }
    }
    println!("{inside} points inside, {total} steps");
}
