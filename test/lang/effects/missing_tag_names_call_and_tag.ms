use io;
use os;

names_the_call = fn() unit { io::putl("a"); }; // error: missing-tag: `io::putl` has effects
names_the_tag = fn() unit { io::putl("a"); }; // error: missing-tag: & io
has_another = fn() unit & os { io::putl("a"); }; // error: missing-tag: & io

pub main = fn() unit & io & os {};
