// One symbol under several signatures. `abs` reads a whole `int`, so it shows how each was widened.
use io;
use rt;

from_i8 = extern "abs" fn(n i8) i32 & rt;
from_u8 = extern "abs" fn(n u8) i32 & rt;
from_i16 = extern "abs" fn(n i16) i32 & rt;
from_u16 = extern "abs" fn(n u16) i32 & rt;
low_signed = extern "atoi" fn(text str) i8 & rt;
low_unsigned = extern "atoi" fn(text str) u8 & rt;

pub main = fn() void & io & rt {
    io::putfl("{} {}", from_i8(-3), from_u8(253)); // out: 3 253
    io::putfl("{} {}", from_i16(-300), from_u16(65000)); // out: 300 65000
    io::putfl("{} {}", low_signed("511") i64, low_unsigned("511") i64); // out: -1 255
};
