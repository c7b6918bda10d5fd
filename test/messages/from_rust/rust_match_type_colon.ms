use io;

pub main = fn() void & io {
    x i64 | str = 1;
    match x { n: i64 => io::putl("n"), _ => io::putl("s") }
};
