use io;

pub main = fn() unit & io {
    a u8 | i64 = -1 i64;
    &a = 3 u8;
    b u8 | i64 = 3 u8;
    io::putfl("{} {}", a == b, hash(a) == hash(b)); // out: 1 1
};
