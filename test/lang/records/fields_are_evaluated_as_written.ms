use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

triple = rec { a i64, b i64, c i64 };

pub main = fn() unit & io {
    io::putfl("{}", triple { c = note(1), a = note(2), b = note(3) });
    // out: 1 2 3 triple { a = 2, b = 3, c = 1 }
};
