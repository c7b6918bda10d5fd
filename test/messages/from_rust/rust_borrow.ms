use io;

size = fn(l []i64) i64 { len(l) };

pub main = fn() void & io {
    l = [1] i64;
    io::putfl("{}", size(&l));
};
