pad = fn(n i64 = "wide") i64 { n }; // error: str

pub main = fn() unit {};
