kind = fn(v i64 | str) u8 {
    match v {
        f32 => 0 // error: impossible-type: a value of type `i64 | str` is never a `f32`
        _ => 1
    }
};

pub main = fn() unit {};
