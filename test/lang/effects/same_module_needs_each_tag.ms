use io;
use os;

both = fn() unit & io & os { io::putfl("{}", os::args()); };

partial = fn() unit & io { both(); }; // error: missing-tag: & os

pub main = fn() unit & io & os {};
