use io;

work = fn() unit { defer io::putl("a"); }; // error: missing-tag: & io

pub main = fn() unit & io {};
