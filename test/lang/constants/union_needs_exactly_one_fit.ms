pub main = fn() unit {
    two u8 | i64 = 5; // error: i64
    mixed f64 | i32 = 5; // error: f64
    none u8 | str = 300; // error: u8
    no_number str | unit = 1; // error: str
};
