use io;

pub main = fn() void & io {
    twice = (x) => x * 2;
    io::putfl("{}", twice(4));
};
