io := use lime.io;

greet := fn() i64 {
    io::putl("hello");
    ret 1;
};

pub main := fn() io::cli => nil {
    greet();
};
