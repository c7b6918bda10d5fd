use io;

pub main = fn() void & io {
    let mut total: i64 = 0;
    &total += 2;
    io::putfl("{}", total);
};
