use io;

run = fn[E](f fn() unit & E) unit & E { f(); };

quiet = fn() unit { run(fn() unit & io { io::putl("a"); }); }; // error: missing-tag: `run` has effects, so `quiet` needs the tag `& io` to call it

pub main = fn() unit & io {};
