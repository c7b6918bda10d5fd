io := use lime.io;

point :: rec { x: i8, y := 4 };

pub main := fn() io::cli => nil {
    n: u16;
    r: rat;
    s: str;
    l: [2]i8;
    p: point;
    v: str | nil;
    io::putfl("{} {} {} {} {} {}", n, r, len(s), l, p, v is nil);
    // out: 0 0 0 [0, 0] point { x = 0, y = 4 } 1
};
