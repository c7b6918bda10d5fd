use io;
use list;

pub main = fn() void & io {
    l = list::map([1, 2] i64, |x| x + 1);
    io::putfl("{}", l);
};
