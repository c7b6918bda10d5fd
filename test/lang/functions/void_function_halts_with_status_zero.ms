use io;

finish = fn() void & io { io::putl("last"); };
step = fn(n i64) i64 & io { if n == 2 { finish() } else { n } };

pub main = fn() i32 & io {
    for n .. 1..=3 { io::putfl("{}", step(n)); }
    // out: 1
    // out: last
    9
};
