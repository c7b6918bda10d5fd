io := use lime.io;

greet := fn() {
    io::putl("hello");
};

pub main := fn() io::cli => nil {
    greet();
};
