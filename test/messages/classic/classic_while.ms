io := use lime.io;

pub main := fn() io::cli => nil {
    x := 5;
    while x > 0 { x -= 1; };
};
