io := use lime.io;

twice := fn(x: i64) { ret x * 2; };

pub main := fn() io::cli => nil {
    io::putfl("%v", twice(4));
};
