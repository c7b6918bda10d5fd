two := fn() a, b: i64 {};
plain := fn() (u8, u8, u8) { ret (1, 2, 3); };

pub main := fn() => nil {
    x, y, z := two(); // error: value-count: there are 3 names, but this `(i64, i64)` gives 2 values
    p, q := plain(); // error: value-count: there are 2 names, but this `(u8, u8, u8)` gives 3 values
};
