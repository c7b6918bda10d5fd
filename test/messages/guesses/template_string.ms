use io;

pub main = fn() unit & io {
    io::putl(`hello ${name}`);
};
