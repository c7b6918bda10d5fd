use io;

pub main = fn() unit & io {
    defer io::putl("third");
    defer { io::put("sec"); io::putl("ond"); };
    io::putl("first");
    // out: first
    // out: second
    // out: third
};
