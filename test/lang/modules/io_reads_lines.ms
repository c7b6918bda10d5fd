// stdin: first
// stdin: second
// stdin: third
use io;

pub main = fn() unit & io {
    io::putfl("{} {}", io::get(80), io::line()); // out: first second
    io::putfl("{} {} {}", len(io::read_all()!), io::line(), len(io::get(80))); // out: 6 _ 0
};
