pub grow = fn(n &i64, step f64) unit { &n += step; };
