use io;

twice = fn(n i64) i64 {
    n * 2 // 2 is the base
};

same = fn(n i64, count i64) i64 {
    match n {
        0 => count // count
        1 => twice(4) // 8
        2 => n // 0
        3 => (n + count) // O(n)
        4 => (n + 1) // sum
        5 => 3 + 4 // 7
        _ => n // 1-based
    }
};

pub main = fn() unit & io {
    sizes = [
        same(0, 2), // 2
        same(9, 0) // 9
    ];
    io::putfl("{}", sizes); // out: [2, 9]
    io::putfl("{}", len("\04\02\0" + "\09" + "\\033")) // out: 11
};
