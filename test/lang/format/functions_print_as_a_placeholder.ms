use io;

pub main = fn() unit & io {
    f = fn() unit {};
    io::putfl("{} {}", f, [f]); // out: <function> [<function>]
};
