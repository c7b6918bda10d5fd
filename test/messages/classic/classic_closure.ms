io := use lime.io;

pub main := fn() io::cli => nil {
    twice := |x| x * 2;
    io::putfl("%d", twice(2));
};
