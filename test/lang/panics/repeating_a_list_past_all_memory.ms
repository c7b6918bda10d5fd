use io;
use list;

pub main = fn() unit & io {
    io::putfl("{}", list::repeat([]u8, 1 << 62)); // out: []
    io::putfl("{}", len(list::repeat([1, 2, 3] u8, 1 << 62))); // stderr: out of memory
};
// exit: 101
