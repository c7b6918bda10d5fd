// stdin: one
// stdin:
// stdin: three
use io;

pub main = fn() unit & io {
    io::each_line(fn(line str) unit & io { io::putf("<{}>", line); }); // out: <one><><three>
};
