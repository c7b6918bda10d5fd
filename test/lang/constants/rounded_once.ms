use io;

pub main = fn() unit & io {
    sum f64 = 1:10 + 2:10;
    above_tie f32 = 1 + 1:16777216 + 1:1152921504606846976;
    io::putfl("{} {}", sum, above_tie); // out: 0.3 1.0000001
};
