// Numbers of each width go to C and come back.
use io;
use rt;

cbrt = extern fn(x f64) f64 & rt;
ldexp = extern fn(x f64, power i32) f64 & rt;
fmaxf = extern fn(a f32, b f32) f32 & rt;
magnitude = extern "llabs" fn(n i64) i64 & rt;
abs = extern fn(n i32) i32 & rt;
htons = extern fn(n u16) u16 & rt;
htonl = extern fn(n u32) u32 & rt;

pub main = fn() void & io & rt {
    io::putfl("{:.3} {}", cbrt(27), ldexp(3:2, 4)); // out: 3.000 24.0
    io::putfl("{}", fmaxf(1:10, -2)); // out: 0.1
    io::putfl("{} {}", magnitude(-5_000_000_000), abs(-7)); // out: 5000000000 7
    io::putfl("{:x} {:x}", htons(0x80ff), htonl(0x010203f4)); // out: ff80 f4030201
};
