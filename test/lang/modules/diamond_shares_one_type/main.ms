use io;
use maker;
use reader;

pub main = fn() unit & io {
    io::putfl("{}", reader::read(maker::make(6))); // out: 6
};
