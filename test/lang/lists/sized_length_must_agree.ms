short [3]u8 = [1, 2]; // error: type-mismatch: expected `[3]u8`, but this list has 2 items
long [1]u8 = [1, 2]; // error: type-mismatch: expected `[1]u8`, but this list has 2 items
close = fn(l []u8) [2]u8 { l }; // error: type-mismatch: expected `[2]u8`, but found `[]u8`
resize = fn(l [3]u8) [2]u8 { l }; // error: type-mismatch: expected `[2]u8`, but found `[3]u8`
grow = fn(l &[2]u8) unit { &l += [1]; }; // error: type-mismatch: a `[2]u8` has its length in its type

pub main = fn() unit {};
