pub count :: u8;
io := use lime.io;

pub main := fn() io::cli => nil {
    n: count = 255;
    io::putfl("{}", n + 1)!; // out: 0
};
