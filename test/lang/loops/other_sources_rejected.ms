count = fn(n u16) unit { for i .. n {} }; // error: u16
pair = fn(t (u8, u8)) unit { for i .. t {} }; // error: (u8, u8)
real = fn(x f64) unit { for i .. 0..<x {} }; // error: f64

pub main = fn() unit {};
