use io;
use list;

pub main = fn() unit & io {
    items = [3, 1, 4] i64;
    count = items.push(5);
    io::putfl("{}", count);
};
