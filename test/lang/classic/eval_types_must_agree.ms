pick := fn(n: i64) i64 {
    chosen: i64 = { if n { eval "text"; }; eval n; }; // error: type-mismatch: expected `i64`, but found `str`
    ret chosen;
};

pub main := fn() => nil {};
