// A list goes as a pointer to its items. With `&`, C changes a list that no other name sees.
use io;
use rt;

memcmp = extern fn(a []u8, b []u8, size u64) i32 & rt;
memcpy = extern fn(to &[]i32, from []i32, size u64) rt::ptr & rt;
frexp = extern fn(x f64, power &i32) f64 & rt;
sscanf = extern fn(text str, format str, ...) i32 & rt;

pub main = fn() void & io & rt {
    bytes = [1, 2, 3] u8;
    io::putfl("{}", memcmp(bytes[1..], [2, 3], 2)); // out: 0
    numbers = [1, 2, 3] []i32;
    before = numbers;
    memcpy(&numbers, [8, 9], 8);
    io::putfl("{} {}", numbers, before); // out: [8, 9, 3] [1, 2, 3]
    power = 0 i32;
    io::putfl("{} {}", frexp(48, &power), power); // out: 0.75 6
    sscanf("41", "%d", &power);
    io::putfl("{}", power); // out: 41
};
