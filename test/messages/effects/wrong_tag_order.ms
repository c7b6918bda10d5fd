use io;

f = fn() & io i64 { io::putl("a"); 1 };

pub main = fn() void & io {
    f();
};
