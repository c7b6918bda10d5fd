use io;

counter = 0 i64;

pub main = fn() void & io {
    &counter += 1;
    io::putfl("{}", counter);
};
