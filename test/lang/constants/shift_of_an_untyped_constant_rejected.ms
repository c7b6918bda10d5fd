pub main = fn() unit {
    count = 3 u8;
    bit = 1 << count; // error: type
};
