use io;

shift = fn(l &[]i64, by i64, count i64) unit {
    for i .. 0..<count { &l[i + by] = l[count - 1 - i]; }
};

pub main = fn() unit & io {
    l = [1..=4] i64;
    shift(&l, 2, 2);
    io::putfl("{}", l); // out: [1, 2, 2, 1]
    shift(&l, 2, 3);
};
// exit: 101
// stderr: index 4 is out of bounds for length 4
