io := use lime.io;

pub main := fn() io::cli => nil {
    x := 5;
    &x += 1;
    io::putfl("%d", x);
};
