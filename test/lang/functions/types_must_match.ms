apply = fn(f fn(i64) i64) i64 { f(1) };

pub main = fn() unit {
    _ = apply(fn(s str) i64 { 0 }); // error: type-mismatch: expected `fn(i64) i64`, but found `fn(str) i64`
    _ = apply(fn(n i64) f32 { 0 }); // error: type-mismatch: expected `fn(i64) i64`, but found `fn(i64) f32`
    _ = apply(fn(n &i64) i64 { 0 }); // error: type-mismatch: expected `fn(i64) i64`, but found `fn(&i64) i64`
    _ = apply(fn() i64 { 0 }); // error: type-mismatch: fn(i64) i64
};
