use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("a={} b={}", note(1), note(2)); // out: 1 2 a=1 b=2
};
