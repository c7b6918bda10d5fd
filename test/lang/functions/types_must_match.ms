apply = fn(f fn(i64) i64) i64 { f(1) };

pub main = fn() unit {
    _ = apply(fn(s str) i64 { 0 }); // error: str
    _ = apply(fn(n i64) f32 { 0 }); // error: f32
    _ = apply(fn(n &i64) i64 { 0 }); // error: &i64
    _ = apply(fn() i64 { 0 }); // error: fn(i64) i64
};
