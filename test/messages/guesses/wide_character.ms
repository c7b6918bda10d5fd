use io;

pub main = fn() unit & io {
    io::putfl("{}", 'é');
};
