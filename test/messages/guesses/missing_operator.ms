use io;

pub main = fn() unit & io {
    name = io::get(9);
    greeting = name "!";
    io::putl(greeting);
};
