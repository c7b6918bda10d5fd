// Prints a long report: integers in two bases, strings and floats, with and without padding.
use std::io::{self, BufWriter, Write};

const GOODS: [&str; 5] = ["bolt", "washer", "hinge", "bracket", "nail"];

fn main() -> io::Result<()> {
    let count: i64 = std::env::args().nth(1).map_or(1_500_000, |word| word.parse().unwrap());
    let mut out = BufWriter::new(io::stdout().lock());
    for row in 0..count {
        let code = row * 2_654_435_761 % 4_294_967_296;
        let change = code % 2001 - 1000;
        let price = (code % 100_000) as f64 / 7.0;
        let name = GOODS[row as usize % GOODS.len()];
        writeln!(out, "{row:>8} {name:<8} {code:08x} {price:>10.2}")?;
        writeln!(out, "item {code} changed by {change} to {}", row + change)?;
    }
    out.flush()
}
