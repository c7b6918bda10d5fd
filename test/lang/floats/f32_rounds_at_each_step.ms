use io;

pub main = fn() unit & io {
    big = 16777216 f32;
    wide f64 = big + 1;
    io::putfl("{} {} {}", big + 1 + 1 == big, wide, big f64 + 1); // out: 1 16777216.0 16777217.0
};
