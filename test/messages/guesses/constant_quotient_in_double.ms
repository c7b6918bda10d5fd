use io;

pub main = fn() unit & io {
    double half = 7 / 2;
    io::putfl("{}", half);
};
