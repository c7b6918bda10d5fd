use io;

call = fn(f fn() i64 | str) i64 | str { f() };

pub main = fn() unit & io {
    io::putfl("{}", call(fn() i64 | str { "either" })); // out: either
};
