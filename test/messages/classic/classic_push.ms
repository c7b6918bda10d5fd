io := use lime.io;

pub main := fn() io::cli => nil {
    l := [1];
    l.push(2);
};
