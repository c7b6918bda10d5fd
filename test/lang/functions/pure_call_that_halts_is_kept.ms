use io;

stop = fn() void {};
check = fn(n i64) i64 { if n > 1 { stop() } else { n } };

pub main = fn() unit & io {
    io::putl("before"); // out: before
    _ = check(2);
    io::putl("after");
};
