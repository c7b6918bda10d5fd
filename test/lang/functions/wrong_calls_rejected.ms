area = fn(width i64, height i64) i64 { width * height };

pub main = fn() unit {
    _ = area(1); // error: argument-count: `area` takes 2 arguments, but got 1
    _ = area(1, 2, 3); // error: argument-count: `area` takes 2 arguments, but got 3
    _ = area(1, "two"); // error: type-mismatch: expected `i64`, but found `str`
    size = 2 u16;
    _ = size(1); // error: not-callable: only a function can be called, but this is `u16`
};
