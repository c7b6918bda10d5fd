use dict;

pub main = fn() i64 {
    dict::new[str, i64]()._size // error: private-field: the field `_size` is private to `dict`
};
