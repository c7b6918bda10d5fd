use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{}", for n .. note(1)..<note(4) { n }); // out: 1 4 [1, 2, 3]
};
