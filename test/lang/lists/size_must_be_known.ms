make = fn(count i64) unit {
    cells [count]u8 = [1]; // error: count
};

pub main = fn() unit {};
