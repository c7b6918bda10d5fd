// saved.ms starts with a UTF-8 byte-order mark.
use io;
use saved;

pub main = fn() unit & io {
    io::putfl("{}", saved::facts()); // out: ("né", 2)
};
