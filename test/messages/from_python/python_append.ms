use io;

pub main = fn() void & io {
    l = [1] i64;
    &l += 2;
    io::putfl("{}", l);
};
