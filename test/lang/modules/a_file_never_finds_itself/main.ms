// The `use io` in io.ms passes over that file and finds the standard module.
use io;

pub main = fn() unit & io {
    io::shout("hey"); // out: hey!
};
