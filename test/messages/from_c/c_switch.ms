use io;

pub main = fn() void & io {
    n = 1 i64;
    switch (n) {
    case 1: io::putl("one"); break;
    default: io::putl("many");
    }
};
