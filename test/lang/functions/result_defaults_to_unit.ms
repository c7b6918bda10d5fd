use io;

nothing = fn() {};

pub main = fn() unit & io {
    io::putfl("{}", nothing()); // out: _
};
