small = union u8 | str;

next_byte = fn(v small) u8 {
    match v {
        s str if len(s) > 0 => 0
        rest small => rest // error: type-mismatch: expected `u8`, but found `u8 | str`
    }
};

pub main = fn() unit {};
