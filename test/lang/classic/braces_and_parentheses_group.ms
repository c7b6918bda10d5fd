io := use lime.io;

pub main := fn() io::cli => nil {
    n := 2;
    io::putfl("{} {} {}", 1 + { n * 3 }, 1 + (n * 3), { 1 + { n * n } } * 2); // out: 7 7 10
};
