use io;

pub main = fn() unit & io {
    io::putfl("{}", for row .. 1..=3 { for column .. 0..<row { row * column } });
    // out: [[0], [0, 2], [0, 3, 6]]
};
