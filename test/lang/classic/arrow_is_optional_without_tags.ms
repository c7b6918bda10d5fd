io := use lime.io;

with := fn(n: i64) => i64 { ret n + 1; };
without := fn(n: i64) i64 { ret n + 2; };
apply := fn(f: fn(i64) => i64) i64 { ret f(10); };

pub main := fn() io::cli => nil {
    io::putfl("{} {}", apply(with), apply(without)); // out: 11 12
};
