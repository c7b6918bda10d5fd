io := use lime.io;
os := use lime.os;

show := fn() io::cli & os => nil { io::putfl("{}", os::args())!; };

pub main := fn() io::cli & os => nil {
    show(); // out: []
};
