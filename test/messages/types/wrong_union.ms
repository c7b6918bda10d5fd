use io;

x = union i64 | str;
y = i64 | str;

pub main = fn() void & io {
    io::putl("a");
};
