use io;

where = fn(t (u8, (i64, str))) i64 {
    match t {
        (0, (n i64, "up")) => n
        (1..3, (n i64, "down" | "left")) => -n
        _ => 0
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", where((0, (5, "up"))), where((3, (5, "left"))), where((0, (5, "left"))));
    // out: 5 -5 0
};
