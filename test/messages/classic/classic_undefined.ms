io := use lime.io;

pub main := fn() io::cli => nil {
    x = 5;
    io::putfl("%d", x);
};
