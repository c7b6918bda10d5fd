io := use lime.io;

struct point { x: i64 };

pub main := fn() io::cli => nil {
    io::putfl("%v", point {});
};
