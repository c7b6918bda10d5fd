use io;

number = union i64 | f64;

kind = fn(v number) str {
    match v {
        number => "number"
        n i64 if n < 0 => "negative"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", kind(-1 i64), kind(1 i64), kind(-1 f64)); // out: negative number number
};
