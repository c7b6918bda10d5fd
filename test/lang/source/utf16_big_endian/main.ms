// saved.ms is UTF-16, high byte first.
use io;
use saved;

pub main = fn() unit & io {
    io::putfl("{}", saved::facts()); // out: ("né", 2)
};
