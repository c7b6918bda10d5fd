use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    kind = match 2 i64 {
        1 if note(10) => "a"
        2 if note(0) => "b"
        _ if note(30) => "c"
        _ if note(40) => "d"
        _ => "e"
    };
    io::putl(kind); // out: 0 30 c
};
