io := use lime.io;

pub main := fn() io::cli => nil {
    for i: u16 = 0..<4 {
    io::putfl("{}", i);
    };
};
