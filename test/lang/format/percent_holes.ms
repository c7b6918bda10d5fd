use io;

pub main = fn() unit & io {
    io::putfl("%d %x %o %b %c %s %v", -5, 171, 64, 6, 'z', "s", (1, [_]));
    // out: -5 ab 100 110 z s (1, [_])
};
