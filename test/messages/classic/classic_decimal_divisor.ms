pub double := fn(x: f64) f64 { ret x/0.5; };
