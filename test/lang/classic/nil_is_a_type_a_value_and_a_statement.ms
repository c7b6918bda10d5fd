io := use lime.io;

nothing := fn() nil { nil; };
half := fn(n: i64) i64 | nil { if n % 2 { ret nil; }; ret n / 2; };

pub main := fn() io::cli => nil {
    io::putfl("{} {} {}", nothing() == nil, half(3) is nil, half(4)!); // out: 1 1 2
};
