limit: u8 = 255;
io := use lime.io;

pub main := fn() io::cli => nil {
    io::putfl("{}", limit + 1)!; // out: 0
};
