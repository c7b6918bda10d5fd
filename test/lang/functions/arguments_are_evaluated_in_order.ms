use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

digits = fn(a i64, b i64, c i64) i64 { a * 100 + b * 10 + c };
choose = fn() (fn(i64, i64, i64) i64) & io { note(0); digits };

pub main = fn() unit & io {
    io::putfl("{}", choose()(note(1), note(2), note(3)) - note(4) * note(5));
    // out: 0 1 2 3 4 5 103
};
