use io;

truth = fn(v i64 | str | unit) u8 { if v { 1 } else { 0 } };

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {}", truth(0), truth(3), truth(""), truth("s"), truth(_));
    // out: 0 1 0 1 0
};
