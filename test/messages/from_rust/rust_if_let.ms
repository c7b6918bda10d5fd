use io;

pub main = fn() void & io {
    x i64 | unit = 1;
    if let Some(n) = x {
        io::putfl("{}", n);
    }
};
