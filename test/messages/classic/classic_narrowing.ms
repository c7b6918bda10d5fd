io := use lime.io;

pub main := fn() io::cli => nil {
    big := 300;
    small: u8 = big;
    io::putfl("%d", small);
};
