use io;

big = fn[T: Ord](a T) T { a };

pub main = fn() void & io {
    io::putl(big("a"));
};
