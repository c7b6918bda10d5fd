use io;
use os;

pub main = fn() unit & io & os {
    defer io::putl("deferred");
    io::put("no newline"); // out: no newline
    os::exit(7);
};
// exit: 7
