use io;

pub main = fn() void & io {
    l = [1] i64;
    for x .. l.iter() { io::putfl("{}", x); }
};
