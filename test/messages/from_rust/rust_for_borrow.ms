use io;

pub main = fn() void & io {
    l = [1] i64;
    for x .. &l { io::putfl("{}", x); }
};
