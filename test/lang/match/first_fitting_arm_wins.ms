use io;

size = fn(n i64) str {
    match n {
        5 => "five"
        0..9 => "digit"
        0..99 => "small"
        _ => "other"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", size(5), size(9), size(10), size(-1)); // out: five digit small other
};
