use io;

pub main = fn() unit & io {
    items = [3, 1, 4] i64;
    for (const item of items) { io::putfl("{}", item); }
};
