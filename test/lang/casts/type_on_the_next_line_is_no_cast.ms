use io;

size = fn(v u8 | i64, wide i64) i64 {
    match v {
        i64 => wide
        u8 => 1
    }
};

pub main = fn() unit & io {
    io::putfl("{} {}", size(0 i64, 300), size(0 u8, 300)); // out: 300 1
};
