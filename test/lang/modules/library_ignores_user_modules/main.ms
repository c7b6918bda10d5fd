// The standard modules keep their own `text`, `list` and `os`.
use io;
use list;
use os;
use text;

pub main = fn() unit & io {
    io::putfl("{} {} {}", text::mine, list::mine, os::mine); // out: 1 2 3
};
