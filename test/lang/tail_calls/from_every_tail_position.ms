use io;

walk = fn(n i64) i64 {
    if n == 0 { ret 7; }
    for _ .. 0..<1 {
        if n % 4 == 0 { ret walk(n - 1); }
    }
    match n % 4 {
        1 => walk(n - 1)
        2 => { less = n - 1; { walk(less) } }
        _ => if n > 0 { walk(n - 1) } else { 0 }
    };
};

pub main = fn() unit & io {
    io::putfl("{}", walk(4_000_000)); // out: 7
};
