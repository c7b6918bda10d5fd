use io;

pub main = fn() unit & io {
    third = 1:3 rat;
    tie = 9007199254740993 rat;
    huge = for p = 1 rat; _ .. 0..<400 { p * 10 };
    io::putfl("{} {} {} {}", third f64, third f32, tie f64, (tie + third) f64);
    // out: 0.3333333333333333 0.33333334 9007199254740992.0 9007199254740994.0
    io::putfl("{} {} {}", huge f64, (1 / huge) f64, ((huge + 1) / huge) f64); // out: inf 0.0 1.0
};
