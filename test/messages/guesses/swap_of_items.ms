use io;

pub main = fn() unit & io {
    items = [3, 1, 4] i64;
    items[0], items[1] = items[1], items[0];
    io::putfl("{}", items);
};
