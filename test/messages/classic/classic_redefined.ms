io := use lime.io;

pub main := fn() io::cli => nil {
    x := 5;
    x := x + 1;
    io::putfl("%d", x);
};
