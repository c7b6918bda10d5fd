io := use lime.io;

pub main := fn() io::cli => nil {
    for x .. [1, 2] { io::putfl("%d", x); };
};
