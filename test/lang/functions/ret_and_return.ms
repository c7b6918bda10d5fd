use io;

sign = fn(n i64) i64 {
    if n < 0 { ret -1; }
    if n > 0 { return 1; }
    ret 0;
};
greet = fn(quiet u8) unit & io {
    if quiet { ret; }
    io::putl("hi");
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", sign(-5), sign(5), sign(0)); // out: -1 1 0
    greet(true);
    greet(false); // out: hi
};
