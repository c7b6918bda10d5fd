use io;

pub main = fn() unit & io {
    l = [7, 8] i64;
    for i := range l { io::putfl("{}", i); }
};
