io := use lime.io;

pub main := fn() io::cli => nil {
    io::putl(text::trim(" a "));
};
