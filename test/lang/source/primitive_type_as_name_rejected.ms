str = 1 i64; // error: str

pub main = fn() unit { };
