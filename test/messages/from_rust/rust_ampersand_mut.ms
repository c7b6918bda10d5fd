use io;

grow = fn(l &mut []i64) { &l += [1]; };

pub main = fn() void & io {
    l = [] i64;
    grow(&l);
    io::putfl("{}", l);
};
