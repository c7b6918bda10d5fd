kind = fn(v i64 | str) u8 {
    match v {
        f32 => 0 // error: f32
        _ => 1
    }
};

pub main = fn() unit {};
