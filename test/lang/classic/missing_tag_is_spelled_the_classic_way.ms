io := use lime.io;

show := fn() => nil { io::putl("a")!; }; // error: missing-tag: `io::putl` has effects, so `show` needs the tag `io::cli` to call it

pub main := fn() io::cli => nil {};
