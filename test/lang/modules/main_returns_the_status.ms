use io;

pub main = fn() u8 & io {
    io::putl("done"); // out: done
    42
};
// exit: 42
