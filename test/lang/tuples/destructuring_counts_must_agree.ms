few = fn(t (u8, u8, u8)) unit { a, b = t; }; // error: value-count: there are 2 names, but this `(u8, u8, u8)` gives 3 values
many = fn(t (u8, u8)) unit { a, b, c = t; }; // error: value-count: there are 3 names, but this `(u8, u8)` gives 2 values
none = fn(n u16) unit { a, b = n; }; // error: value-count: there are 2 names, but this `u16` gives 1 value

pub main = fn() unit {};
