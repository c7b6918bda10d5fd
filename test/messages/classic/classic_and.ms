io := use lime.io;

pub main := fn() io::cli => nil {
    if 1 < 2 && 2 < 3 { io::putl("yes"); };
};
