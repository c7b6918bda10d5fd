use io;

pick = fn(n i64) [](u8, f32) {
    match n {
        0 => [(1, 2)]
        1 => if n { [(3, 1 / 2), ({ 4 }, 5)] } else { [] }
        _ => for _ .. 0..<n { (6, 7) }
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", pick(0), pick(1), pick(2));
    // out: [(1, 2.0)] [(3, 0.5), (4, 5.0)] [(6, 7.0), (6, 7.0)]
};
