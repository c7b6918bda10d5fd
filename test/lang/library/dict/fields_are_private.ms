use dict;

pub main = fn() i64 {
    dict::new[str, i64]()._size // error: `_size`
};
