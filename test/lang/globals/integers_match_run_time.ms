use io;

edges = fn(low i8, byte u8, wide u64) []i64 {
    [low / -1, low % -1, -low, low >> 9, low u8, byte * byte, byte << 8, byte i8, wide i64, low < wide]
};
early = edges(-128, 200, 18446744073709551615);

pub main = fn() unit & io {
    io::putfl("{}", early); // out: [-128, 0, -128, -1, 128, 64, 0, -56, -1, 1]
    io::putfl("{}", early == edges(-128, 200, 18446744073709551615)); // out: 1
};
