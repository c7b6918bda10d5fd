use io;

pub main = fn() unit & io {
    low, high = (1 u8, 9);
    io::putfl("{}", low + high);
};
