use io;

pub main = fn() void & io {
    io::putl(text::trim(" a "));
    io::putl(text::trim(" b "));
};
