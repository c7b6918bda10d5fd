use io;

pub main = fn() unit & io {
    x = 1 i64;
    io::putfl("{x}"); // warning: format-name: not a hole
    // out: {x}
};
