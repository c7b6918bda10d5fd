wide = fn(n &i64) unit {};
either = fn(v &(u8 | str)) unit {};

pub main = fn() unit {
    byte = 1 u8;
    wide(&byte); // error: type-mismatch: expected `&i64`, but found `&u8`
    either(&byte); // error: type-mismatch: expected `&u8 | str`, but found `&u8`
};
