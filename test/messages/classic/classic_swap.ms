io := use lime.io;

pub main := fn() io::cli => nil {
    a := 1;
    b := 2;
    a, b = b, a;
    io::putfl("%d %d", a, b);
};
