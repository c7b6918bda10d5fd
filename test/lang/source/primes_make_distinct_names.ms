use io;

pub main = fn() unit & io {
    v = 1 u8;
    v' = v + 1;
    v'' = v' + 'a';
    io::putfl("{} {} {}", v, v', v''); // out: 1 2 99
};
