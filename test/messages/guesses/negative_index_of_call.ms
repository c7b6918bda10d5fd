use io;

pub main = fn() unit & io {
    io::putfl("{}", io::get(9)[-1]);
};
