io := use lime.io;

pub main := fn() io::cli => nil {
    a: u16 = 200;
    b: u16 = 100;
    io::putfl("{} {} {}", a + b: u8, a + { b: u8 }, a + b: u8 * 6); // out: 44 300 8
};
