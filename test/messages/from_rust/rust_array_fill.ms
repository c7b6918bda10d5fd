use io;

pub main = fn() void & io {
    l []i64 = [0; 10];
    io::putfl("{}", l);
};
