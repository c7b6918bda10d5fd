use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

pub main = fn() unit & io {
    io::putfl("{}",
        match note(3) { 1 => "one", 2 | 4 => "even", n i64 if n > 3 => "big", _ => "other" });
    // out: 3 other
};
