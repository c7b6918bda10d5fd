pub main = fn() unit {
    a i64 = 7:2; // error: i64
    b u8 = 1:2 + 1; // error: u8
};
