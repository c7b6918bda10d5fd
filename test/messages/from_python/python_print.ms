use io;

pub main = fn() void & io {
    print("hello");
};
