two := fn() a, b: i64 {};
plain := fn() (u8, u8, u8) { ret (1, 2, 3); };

pub main := fn() => nil {
    x, y, z := two(); // error: 2
    p, q := plain(); // error: 3
};
