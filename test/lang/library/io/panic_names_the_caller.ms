use io;

pub main = fn() void & io {
    io::put("before"); // out: before
    io::panic("no more"); // stderr: panic_names_the_caller.ms:5:5: panic: no more
};
// exit: 101
