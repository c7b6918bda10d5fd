short [3]u8 = [1, 2]; // error: 3
long [1]u8 = [1, 2]; // error: 1
close = fn(l []u8) [2]u8 { l }; // error: [2]u8
resize = fn(l [3]u8) [2]u8 { l }; // error: [3]u8
grow = fn(l &[2]u8) unit { &l += [1]; }; // error: [2]u8

pub main = fn() unit {};
