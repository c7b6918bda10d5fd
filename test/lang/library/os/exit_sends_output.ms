use io;
use os;

pub main = fn() void & io & os {
    io::put("unended"); // out: unended
    os::exit(7); // exit: 7
};
