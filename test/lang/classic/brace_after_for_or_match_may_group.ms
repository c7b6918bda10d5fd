io := use lime.io;

pub main := fn() io::cli => nil {
    n := 1;
    for { n + 1 } * 2 < 10 { n += 1; };
    match { n * 2 } {
        8 => io::putl("eight")!;
        nil => io::putl("other")!;
    };
    // out: eight
    for {
        n += 1;
        if n > 6 { break; };
    };
    io::putfl("{}", n); // out: 7
};
