use io;

number = union i64 | f64 | u8;

kind = fn(v number | str) str {
    match v {
        number => "number"
        i64 => "integer"
        str => "text"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", kind(1 i64), kind(1 f64), kind("")); // out: integer number text
};
