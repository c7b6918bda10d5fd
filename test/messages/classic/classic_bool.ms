io := use lime.io;

pub main := fn() io::cli => nil {
    done: bool = false;
    io::putfl("%v", done);
};
