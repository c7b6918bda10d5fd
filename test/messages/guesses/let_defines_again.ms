use io;

pub main = fn() unit & io {
    n = 65 u8;
    let n = 200;
    io::putfl("{}", n + 100);
};
