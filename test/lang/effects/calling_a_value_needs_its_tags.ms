use io;

run = fn(f fn() unit & io) unit { f(); }; // error: missing-tag: `f` has effects, so `run` needs the tag `& io` to call it

pub main = fn() unit & io {};
