use io;

show = fn() unit & io {
    name = "outer";
    defer io::putl(name);
    if name {
        name = "inner ";
        io::put(name);
        ret;
    }
};

pub main = fn() unit & io {
    show(); // out: inner outer
};
