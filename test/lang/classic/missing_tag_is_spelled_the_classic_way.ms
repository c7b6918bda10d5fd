io := use lime.io;

show := fn() => nil { io::putl("a")!; }; // error: io::cli

pub main := fn() io::cli => nil {};
