huge f32 = 1_000_000_000_000_000_000_000_000_000_000_000_000_000; // error: constant-range: this constant does not fit in `f32`

pub main = fn() unit {};
