io := use lime.io;

show := fn() io::cli nil { }; // error: =>

pub main := fn() io::cli => nil { };
