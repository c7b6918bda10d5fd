// Casts, shifts, loop counters, hashing and printing never overflow.
// flags: --overflow=panic
use io;

pub main = fn() unit & io {
    low = -9223372036854775808 i64;
    byte = 255 u8;
    io::putfl("{} {} {} {}", low, low u64, byte i8, byte << 4);
    // out: -9223372036854775808 9223372036854775808 -1 240
    io::putfl("{} {}", for b .. 254..=byte { b }, hash((low, "x")) == hash((low, "x")));
    // out: [254, 255] 1
};
