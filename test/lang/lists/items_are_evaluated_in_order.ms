use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{}", [note(1), note(2), note(3)][note(0)..<note(2)]); // out: 1 2 3 0 2 [1, 2]
};
