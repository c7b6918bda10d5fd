pub bump = fn(n &i64 = 0) unit { &n += 1; };
