use io;

pub main = fn() unit & io {
    tiny = for x = 1 f64; _ .. 0..<1074 { x / 2 };
    huge = for x = 1 f64; _ .. 0..<1023 { x * 2 };
    io::putfl("{} {} {} {}", tiny, tiny / 2, huge, huge * 2);
    // out: 5e-324 0.0 8.98846567431158e+307 inf
};
