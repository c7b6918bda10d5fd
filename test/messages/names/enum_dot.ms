use io;

color = enum { red, green };

pub main = fn() void & io {
    io::putfl("{}", color.red);
};
