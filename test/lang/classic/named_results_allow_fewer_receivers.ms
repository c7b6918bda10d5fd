io := use lime.io;

three := fn() a, b: i64, c: str { a = 1; b = 2; c = "c"; };

pub main := fn() io::cli => nil {
    only := three();
    x, y := three();
    io::putfl("{} {} {} {}", only, x, y, three()); // out: 1 1 2 (1, 2, "c")

    first: i64;
    all: (i64, i64, str) | nil;
    first = three();
    all = three();
    io::putfl("{} {}", first, all); // out: 1 (1, 2, "c")
};
