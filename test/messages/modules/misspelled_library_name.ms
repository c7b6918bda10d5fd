use io;

pub main = fn() void & io {
    io::println("hello");
};
