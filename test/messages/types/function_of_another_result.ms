use io;

greet = fn(say fn(str) unit & io) unit & io { say("hello"); };

pub main = fn() unit & io { greet(io::putl); };
