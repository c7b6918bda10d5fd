use io;

pub main = fn() void & io {
    io::putl("%d items" % 3);
};
