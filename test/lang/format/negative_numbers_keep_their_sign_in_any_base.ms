use io;

pub main = fn() unit & io {
    io::putfl("{:x} {:o} {:b} {:05x}", -255, -8 i8, -128 i8, -255); // out: -ff -10 -10000000 -00ff
    io::putfl("%x", -9223372036854775808); // out: -8000000000000000
};
