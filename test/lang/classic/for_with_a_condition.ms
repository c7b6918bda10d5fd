io := use lime.io;

pub main := fn() io::cli => nil {
    n := 0;
    for n < 5 {
        n += 1;
        if n % 2 { next; };
        io::putf("{} ", n)!;
    };
    io::putfl("{}", n); // out: 2 4 5
};
