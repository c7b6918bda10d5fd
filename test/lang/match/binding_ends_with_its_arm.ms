size = fn(v i64 | str) i64 {
    match v {
        number i64 => number
        str => number // error: unknown-name: unknown name `number`
    }
};

pub main = fn() unit {};
