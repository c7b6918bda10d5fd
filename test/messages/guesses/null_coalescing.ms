use io;
use list;

pub main = fn() unit & io {
    items = [3, 1, 4] i64;
    io::putfl("{}", list::first(items) ?? 0);
};
