names = fn(t (i64, i64)) i64 {
    match t {
        (left i64, 0) | (0, _) => 1 // error: uneven-bindings: the first binds `left` as `i64`
        _ => 0
    }
};
types = fn(v i64 | str) i64 {
    match v {
        both i64 | both str => 1 // error: uneven-bindings: the first binds `both` as `i64`
    }
};

pub main = fn() unit {};
