use io;

pub main = fn() unit & io {
    t = ((1 u8, 2 u8), (3 u8, (4 u8, 5 u8)));
    io::putfl("{} {}", t.0.1, t.1.1.0); // out: 2 4
};
