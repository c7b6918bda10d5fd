wide = fn(n &i64) unit {};
either = fn(v &(u8 | str)) unit {};

pub main = fn() unit {
    byte = 1 u8;
    wide(&byte); // error: u8
    either(&byte); // error: u8
};
