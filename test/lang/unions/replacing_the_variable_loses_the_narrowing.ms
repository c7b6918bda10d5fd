reset = fn(v &(i64 | str)) unit { &v = "gone"; };

assigned = fn(v i64 | str) unit {
    if v is i64 {
        for _ .. 0..<2 {
            n i64 = v; // error: type-mismatch: expected `i64`, but found `i64 | str`
            &v = "gone";
        }
    }
};
passed = fn(v i64 | str) unit {
    if v is i64 {
        reset(&v);
        n i64 = v; // error: type-mismatch: expected `i64`, but found `i64 | str`
    }
};

pub main = fn() unit {};
