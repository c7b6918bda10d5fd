use io;

edges = fn(zero f64, tenth f32) (f64, f64, f32, f64, u8, i16, f64) {
    (1 / zero, -zero, tenth * 3, tenth, (1 / zero) u8, (zero / zero) i16, (zero - 7) % 4)
};
early = edges(0, 1:10);

pub main = fn() unit & io {
    io::putfl("{}", early); // out: (inf, -0.0, 0.3, 0.10000000149011612, 255, 0, -3.0)
    io::putfl("{}", early == edges(0, 1:10)); // out: 1
};
