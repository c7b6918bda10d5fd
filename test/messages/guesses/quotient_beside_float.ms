pub scaled = fn(done i64, all i64, width f64) f64 { done / all * width };
