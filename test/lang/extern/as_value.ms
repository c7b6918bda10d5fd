// A C function can be stored and passed like any other.
use io;
use rt;

floor = extern fn(x f64) f64 & rt;
ceil = extern fn(x f64) f64 & rt;
strlen = extern fn(text str) u64 & rt;

measure = fn(f fn(str) u64 & rt, text str) u64 & rt { f(text + text) };

pub main = fn() void & io & rt {
    io::putfl("{}", for f .. [floor, ceil] { f(5:2) }); // out: [2.0, 3.0]
    io::putfl("{}", measure(strlen, "abc")); // out: 6
};
