io := use lime.io;

pair := fn() (u8, str) { ret (1, "b"); };

pub main := fn() io::cli => nil {
    a := "text";
    b: u8 = 255;
    c, d := pair();
    io::putfl("{} {} {} {}", a, b + 1, c, d); // out: text 0 1 b
};
