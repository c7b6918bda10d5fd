use io;

enum Color { Red, Green }

pub main = fn() void & io {
    io::putfl("{}", Color::Red);
};
