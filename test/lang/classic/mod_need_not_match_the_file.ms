mod anything;
io := use lime.io;

pub main := fn() io::cli => nil {
    io::putl("ran")!; // out: ran
};
