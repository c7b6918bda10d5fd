use io;

nearest = fn() fn() unit & io { io::putl("a"); fn() unit {} }; // error: missing-tag: `io::putl` has effects, so `nearest` needs the tag `& io` to call it
grouped = fn() (fn() unit) & io { io::putl("a"); fn() unit {} };

pub main = fn() unit & io {};
