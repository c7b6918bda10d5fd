use io;
use os;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};

run = fn(f fn(i64) i64 & io & os) i64 & io & os { f(1) };

pub main = fn() unit & io & os {
    io::putfl("{} {} {}", run(fn(n i64) i64 { n + 1 }), run(note), note(3)); // out: 1 3 2 1 3
};
