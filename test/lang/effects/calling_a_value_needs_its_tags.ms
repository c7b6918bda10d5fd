use io;

run = fn(f fn() unit & io) unit { f(); }; // error: & io

pub main = fn() unit & io {};
