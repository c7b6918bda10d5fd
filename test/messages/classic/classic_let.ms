io := use lime.io;

pub main := fn() io::cli => nil {
    let x = 5;
    io::putfl("%d", x);
};
