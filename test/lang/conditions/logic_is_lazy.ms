use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", note(0) and note(1), note(2) or note(3), note(4) and note(0) or note(5));
    // out: 0 2 4 0 5 0 1 1
};
