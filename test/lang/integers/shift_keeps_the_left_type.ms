use io;

pub main = fn() unit & io {
    byte = 129 u8;
    count = 1 i64;
    &byte <<= count;
    io::putfl("{} {}", byte, byte << count + 6); // out: 2 0
};
