use io;

pub main = fn() unit & io {
    tenth = 1:10 f32;
    big = 100_000_000_000_000_000_000_000 f64;
    io::putfl("{} {} {}", tenth rat, (-3:8 f64) rat, big rat);
    // out: 13421773/134217728 -3/8 99999999999999991611392
};
