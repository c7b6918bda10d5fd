make = fn(count i64) unit {
    cells [count]u8 = [1]; // error: not-compile-time: `count` is a variable
};

pub main = fn() unit {};
