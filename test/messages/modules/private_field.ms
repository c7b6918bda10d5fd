use dict;

pub size = fn(ages dict::table[str, u8]) i64 { ages._size };
