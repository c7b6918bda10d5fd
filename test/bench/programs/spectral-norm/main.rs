// Finds the spectral norm of a corner of an infinite matrix, by the power method.

fn entry(i: usize, j: usize) -> f64 {
    1.0 / ((i + j) * (i + j + 1) / 2 + i + 1) as f64
}

fn times(vector: &[f64]) -> Vec<f64> {
    (0..vector.len())
        .map(|i| vector.iter().enumerate().map(|(j, x)| entry(i, j) * x).sum())
        .collect()
}

fn times_transposed(vector: &[f64]) -> Vec<f64> {
    (0..vector.len())
        .map(|i| vector.iter().enumerate().map(|(j, x)| entry(j, i) * x).sum())
        .collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn main() {
    let size = std::env::args().nth(1).map_or(3000, |word| word.parse().unwrap());
    let mut u = vec![1.0; size];
    let mut v = Vec::new();
    for _ in 0..10 {
        v = times_transposed(&times(&u));
        u = times_transposed(&times(&v));
    }
    println!("{:.15}", (dot(&u, &v) / dot(&v, &v)).sqrt());
}
