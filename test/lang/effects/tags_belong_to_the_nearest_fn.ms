use io;

nearest = fn() fn() unit & io { io::putl("a"); fn() unit {} }; // error: & io
grouped = fn() (fn() unit) & io { io::putl("a"); fn() unit {} };

pub main = fn() unit & io {};
