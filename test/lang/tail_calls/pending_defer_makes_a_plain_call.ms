use io;

count = fn(n i64) unit & io {
    defer io::putf("{} ", n);
    if n { count(n - 1); }
};

pub main = fn() unit & io {
    count(3);
    io::putl("end"); // out: 0 1 2 3 end
};
