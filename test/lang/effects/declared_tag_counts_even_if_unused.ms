use io;

idle = fn() unit & io {};

pure = fn() unit { idle(); }; // error: missing-tag: & io

pub main = fn() unit & io {};
