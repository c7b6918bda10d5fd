io := use lime.io;

pub main := fn() io::cli => nil {
    l := [];
    io::putfl("%v", l);
};
