use io;

pub main = fn() unit & io {
    x = 1 i64;
    io::putfl("{x}"); // warning: not a hole
    // out: {x}
};
