io := use lime.io;

divide := fn(n, d: i64) quotient, rest: i64 {
    if d == 0 { ret; };
    quotient = n / d;
    rest = n % d;
};

pub main := fn() io::cli => nil {
    q, r := divide(7, 2);
    zero, none := divide(7, 0);
    io::putfl("{} {} {} {}", q, r, zero, none); // out: 3 1 0 0
};
