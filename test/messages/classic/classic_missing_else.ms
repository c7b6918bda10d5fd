io := use lime.io;

sign := fn(x: i64) i64 { if x > 0 { ret 1; }; };

pub main := fn() io::cli => nil {
    io::putfl("%d", sign(1));
};
