use io;

run = fn[E](f fn() unit & E) unit & E { f(); };

quiet = fn() unit { run(fn() unit & io { io::putl("a"); }); }; // error: & io

pub main = fn() unit & io {};
