pick := fn(n: i64) i64 {
    chosen: i64 = { if n { eval "text"; }; eval n; }; // error: str
    ret chosen;
};

pub main := fn() => nil {};
