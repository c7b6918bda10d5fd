use io;

pub main = fn() void & io {
    x i64 | unit = 1;
    match x { Some(n) => io::putfl("{}", n), _ => io::putl("none") }
};
