use io;

pub main = fn() void & io {
    panic!("no");
};
