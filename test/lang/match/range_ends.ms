use io;

band = fn(n i8) u8 {
    match n {
        -128..<-1 => 1
        -1..=1 => 2
        2..126 => 3
        _ => 4
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {} {} {}",
        band(-128), band(-2), band(-1), band(1), band(2), band(126), band(127));
    // out: 1 1 2 2 3 3 4
};
