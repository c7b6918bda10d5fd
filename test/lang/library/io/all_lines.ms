// stdin: one
// stdin:
// stdin: three
use io;

pub main = fn() unit & io {
    io::putfl("{} {}", io::lines(), io::lines()); // out: ["one", "", "three"] []
};
