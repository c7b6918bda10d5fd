use io;
use inner::reader;
use settings;

pub main = fn() unit & io {
    io::putfl("{} {}", settings::place, reader::place()); // out: outer inner
};
