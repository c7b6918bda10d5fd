// “Curly quotes” and a no-break space are faults only in code.
use io;

pub main = fn() unit & io {
    io::putfl("{}", len("“ ”")); // out: 8
};
