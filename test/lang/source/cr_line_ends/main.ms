// The lines of saved.ms end in CR alone.
use io;
use saved;

pub main = fn() unit & io {
    io::putfl("{}", saved::facts()); // out: ("né", 2)
};
