use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    n = 0 i64;
    while note(n) < 3 {
        &n += 1;
        if n == 2 { next; }
        io::put("body ");
    }
    io::putl("end"); // out: 0 body 1 2 body 3 end
};
