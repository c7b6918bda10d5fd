use io;

kind = fn(v i64 | str) str {
    match v {
        0 | "" => "empty"
        1..9 => "digit"
        i64 => "number"
        str => "text"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {}", kind(0), kind(""), kind(4), kind(10), kind("x"));
    // out: empty empty digit number text
};
