use io;

pub main = fn() unit & io {
    third = 1 / 3;
    io::putfl("{}", third);
};
