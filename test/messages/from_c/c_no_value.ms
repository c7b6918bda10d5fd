use io;

pub main = fn() void & io {
    count i64;
    &count += 1;
    io::putfl("{}", count);
};
