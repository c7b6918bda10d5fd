io := use lime.io;

pub main := fn() io::cli => nil {
    n := 3;
    io::putfl("{} {} {}", n + 1/2, n + 1 / 2, n / 2); // out: 7/2 2 1
};
