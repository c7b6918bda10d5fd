use io;

pub main = fn() unit & io {
    wide i64 = 200 u8 + 100;
    io::putfl("{} {}", wide, (7 i64 / 2) f64); // out: 44 3.0
};
