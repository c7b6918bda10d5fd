use io;

pub main = fn() void & io {
    l = []i64{1, 2, 3};
    io::putfl("{}", l);
};
