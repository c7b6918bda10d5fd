use io;

pub main = fn() void & io {
    n = 3 i64;
    match n {
        0 => io::putl("none"),
        other => io::putfl("{}", other),
    }
};
