// saved.ms is indented with tabs, and its last line has no end.
use io;
use saved;

pub main = fn() unit & io {
    io::putfl("{}", saved::facts()); // out: ("né", 2)
};
