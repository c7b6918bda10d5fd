io := use lime.io;

pub main := fn() io::cli => nil {
    x := 1.5;
    io::putfl("%v", x);
};
