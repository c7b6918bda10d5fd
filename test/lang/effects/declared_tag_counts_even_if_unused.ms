use io;

idle = fn() unit & io {};

pure = fn() unit { idle(); }; // error: & io

pub main = fn() unit & io {};
