use io;

pub main = fn() void & io {
    loop {
        io::putl("again");
    }
};
