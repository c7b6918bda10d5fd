use io;

pub main = fn() unit & io {
    mask = 0xFFFF_FFFF_FFFF_FFFF;
    io::putfl("{}", mask >> 60);
};
