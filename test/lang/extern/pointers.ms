// A pointer is opaque: it can be kept, passed on, compared, and cast to its address.
use io;
use rt;

strdup = extern fn(text str) rt::ptr & rt;
find = extern "strchr" fn(text rt::ptr, byte i32) rt::ptr & rt;
read_from = extern "strchr" fn(text rt::ptr, byte i32) str & rt;
free = extern fn(memory rt::ptr) unit & rt;

pub main = fn() void & io & rt {
    text = strdup("lichen");
    defer free(text);
    io::putfl("{} {}", find(text, 'l') == text, find(text, 'c') == text); // out: 1 0
    io::putfl("{}", find(text, 'y') == find(text, 'z')); // out: 1
    io::putfl("{} {}", find(text, 'y') u64 == 0, text u64 == 0); // out: 1 0
    io::putl(read_from(text, 'h')); // out: hen
};
