io := use lime.io;

pub main := fn() io::cli => nil {
    x: i64 | str | nil = 1;
    match x {
        n: i64 => io::putfl("%d", n);
    };
};
