use io;
use rt;

write = fn() unit & rt { io::putl("a"); }; // error: missing-tag: & io

pub main = fn() unit & io & rt {};
