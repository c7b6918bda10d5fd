use io;

pub main = fn() void & io {
    io::putfl("{}", sqrt(2 f64));
};
