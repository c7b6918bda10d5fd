use io;
use os;

names_the_call = fn() unit { io::putl("a"); }; // error: putl
names_the_tag = fn() unit { io::putl("a"); }; // error: & io
has_another = fn() unit & os { io::putl("a"); }; // error: & io

pub main = fn() unit & io & os {};
