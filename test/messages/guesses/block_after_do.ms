use io;

pub main = fn() unit & io {
    do { io::putl("once"); };
};
