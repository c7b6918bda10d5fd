use io;

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("%f %f %.1f %f %f", 2:3 f64, 3 f32, 100 f64, 1 / zero, zero / zero);
    // out: 0.666667 3.000000 100.0 inf nan
};
