use io::putl;

pub main = fn() void & io {
    putl("hello");
};
