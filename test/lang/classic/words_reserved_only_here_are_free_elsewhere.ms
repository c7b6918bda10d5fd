use io;

pub main = fn() unit & io {
    mod = 1 u8;
    in = mod + 1;
    nil = in + 1;
    io::putfl("{}", nil); // out: 3
};
