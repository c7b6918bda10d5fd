use io;

work = fn() unit { defer io::putl("a"); }; // error: & io

pub main = fn() unit & io {};
