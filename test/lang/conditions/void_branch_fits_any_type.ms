use io;

half = fn(n i64) i64 {
    h = if n % 2 { ret -1; } else { n / 2 };
    if h < 100 { h } else { panic("large") }
};

pub main = fn() unit & io {
    io::putfl("{} {}", half(3), half(8)); // out: -1 4
};
