use io;

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", 5 u8 and "s", 0 u8 or 7 i64, "" or []u8, not not 9 i64);
    // out: 1 1 0 1
};
