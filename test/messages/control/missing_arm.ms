use io;

color = enum { red, green, blue };

pub main = fn() void & io {
    c = color::red;
    match c {
        color::red => io::putl("red"),
    }
};
