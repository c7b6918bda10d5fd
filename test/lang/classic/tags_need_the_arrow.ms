io := use lime.io;

show := fn() io::cli nil { }; // error: syntax: tags are followed by `=>` and a result

pub main := fn() io::cli => nil { };
