pub main = fn() unit {
    count = 3 u8;
    bit = 1 << count; // error: untyped-constant: the constants in this value need a type
};
