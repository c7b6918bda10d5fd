use io;

pick = fn(n i64) i64 {
    match n {
        0 => 10, 1 => 11; 2 => 12
        -1 => n +
            100
        3 => { 13 }
        -2 => n
        _ => 0,
    }
};

pub main = fn() unit & io {
    io::putfl("{}", for n .. -2..=4 { pick(n) }); // out: [-2, 99, 10, 11, 12, 13, 0]
};
