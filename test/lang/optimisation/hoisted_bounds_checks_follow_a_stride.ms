use io;

column = fn(cells []i64, stride i64, start i64, count i64) i64 {
    for sum = 0; i .. 0..<count { sum + cells[start + i * stride] } // stderr: is out of bounds for length 12
};

pub main = fn() unit & io {
    cells = [0..<12] i64;
    io::putfl("{} {}", column(cells, 3, 1, 4), column(cells, -4, 11, 3)); // out: 22 21
    // Both ends are in bounds, since four such strides wrap to nothing.
    io::putfl("{}", column(cells, 1 << 62, 0, 5));
};
// exit: 101
