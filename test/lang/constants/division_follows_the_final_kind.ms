use io;

pub main = fn() unit & io {
    whole i64 = 7 / 2 * 2;
    real f64 = 7 / 2 * 2;
    half = 1:2 f64;
    io::putfl("{} {} {} {} {} {} {}",
        whole, real, (7 / 2) f32, half + 1 / 4, 7 / 2, -7 / 2, -7 % 2);
    // out: 6 7.0 3.5 0.75 3 -3 -1
};
