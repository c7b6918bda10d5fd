use io;

count = fn(l Vec<i64>) i64 { len(l) };

pub main = fn() void & io {
    io::putfl("{}", count([1]));
};
