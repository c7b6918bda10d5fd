use io;

show = fn(v u8 | str) unit & io { io::putfl("{}", v); };

pub main = fn() unit & io {
    for v .. [1, "two", _] [](u8 | str | unit) {
        match v {
            u8 | str => show(v)
            unit => io::putl("none")
        }
    }
    // out: 1
    // out: two
    // out: none
};
