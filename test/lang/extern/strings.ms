// Strings are copied each way, with a NUL. NULL comes back as the empty string.
use io;
use rt;

strlen = extern fn(text str) u64 & rt;
strstr = extern fn(text str, part str) str & rt;

pub main = fn() void & io & rt {
    io::putfl("{} {}", strlen(""), strlen("mossy stone"[0..<4])); // out: 0 4
    io::putfl("{}", strlen("a\0b")); // out: 1
    io::putl(strstr("mossy" + " stone", "sto")); // out: stone
    io::putfl("[{}]", strstr("moss", "fern")); // out: []
};
