swap = fn(a &i64, b &i64) unit {
    held = a;
    &a = b;
    &b = held;
};

pub mix = fn(n &i64) unit { swap(&n, &n); };
