// args: one -two 3
use io;
use os;

pub main = fn() unit & io & os {
    io::putfl("{} {}", os::args(), os::env("MOSS_NO_SUCH_VARIABLE")); // out: ["one", "-two", "3"] _
};
