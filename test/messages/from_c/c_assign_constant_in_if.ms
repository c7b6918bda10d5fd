use io;

pub main = fn() void & io {
    best = 0 i64;
    if best == 0 {
        best = 5;
    }
    io::putfl("{}", best);
};
