mod demo;

pub main := fn() io::cli => nil {
    io::putl("hello");
};
