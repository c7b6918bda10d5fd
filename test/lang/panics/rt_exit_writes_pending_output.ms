use io;
use rt;

pub main = fn() unit & io & rt {
    io::put("no newline"); // out: no newline
    rt::exit(3);
};
// exit: 3
