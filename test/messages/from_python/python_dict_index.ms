use io;
use dict;

pub main = fn() void & io {
    d = dict::new[str, i64]();
    &d["a"] = 1;
};
