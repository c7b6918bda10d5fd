io := use lime.io;

pub main := fn() io::cli => nil {
    big := 300;
    io::putfl("%d", big u8);
};
