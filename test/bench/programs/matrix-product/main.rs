// Raises a square matrix to a power. A matrix is a vector of rows, each a vector of its own.

type Matrix = Vec<Vec<f64>>;

fn sample(size: usize) -> Matrix {
    let entry = |i, j| ((i * 7 + j * j) % 19) as f64 / (9 * size) as f64;
    (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect()
}

fn multiply(a: &Matrix, b: &Matrix) -> Matrix {
    let mut product = vec![vec![0.0; a.len()]; a.len()];
    for (product_row, a_row) in product.iter_mut().zip(a) {
        for (factor, b_row) in a_row.iter().zip(b) {
            for (sum, x) in product_row.iter_mut().zip(b_row) {
                *sum += factor * x;
            }
        }
    }
    product
}

fn main() {
    let size = std::env::args().nth(1).map_or(600, |word| word.parse().unwrap());
    let base = sample(size);
    let mut power = sample(size);
    for exponent in 2..=12 {
        power = multiply(&power, &base);
        let trace: f64 = power.iter().enumerate().map(|(i, row)| row[i]).sum();
        println!("power {exponent}: trace {trace:.15}");
    }
}
