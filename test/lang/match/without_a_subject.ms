use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

sign = fn(n i64) str & io {
    match {
        note(n) < 0 => "minus"
        note(n * 2) => "plus"
        _ => "zero"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", sign(-1), sign(2), sign(0)); // out: -1 2 4 0 0 minus plus zero
};
