io := use lime.io;

pub main := fn() io::cli => nil {
    x: i64 | nil = None;
    io::putfl("%v", x);
};
