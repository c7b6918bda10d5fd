io := use lime.io;

twice := fn(x: i64) i64 { ret x * 2; };

pub main := fn() io::cli => nil {
    f: fn(str) io::cli => nil = twice;
    f("a");
};
