use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

find = fn() i64 & io {
    defer io::put("function ");
    for n .. 1..=2 {
        defer io::put("loop ");
        if n == 1 {
            defer io::put("branch ");
            ret note(5);
        }
    }
    0
};

pub main = fn() unit & io {
    io::putfl("{}", find()); // out: 5 branch loop function 5
};
