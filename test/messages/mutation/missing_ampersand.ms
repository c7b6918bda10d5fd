use io;
use list;

pub main = fn() void & io {
    l = [2, 1] i64;
    list::sort(l);
    io::putfl("{}", l);
};
