use io;

work = fn(early u8) unit & io {
    defer io::putl("first");
    if early { ret; }
    defer io::put("second ");
};

pub main = fn() unit & io {
    work(true); // out: first
    work(false); // out: second first
};
