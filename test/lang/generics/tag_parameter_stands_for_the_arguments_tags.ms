use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

both = fn[E](f fn(i64) i64 & E) i64 & E { f(1) + f(2) };
pure = both(fn(n i64) i64 { n * 10 });

pub main = fn() unit & io {
    io::putfl("{} {} {}", pure, both(note), note(4)); // out: 1 2 4 30 3 4
};
