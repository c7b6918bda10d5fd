use io;

pub main = fn() unit & io {
    one = 1 i64;
    io::putfl("{} {} {} {} {}", one + 2 * 3, one << 2 + 1, one & 1 << 1, one ^ 1 & 0, one | 1 ^ 1);
    // out: 7 8 0 1 1
    io::putfl("{} {} {} {}", one | 2 == 3, not one == 2, not one and 0, one or one and 0);
    // out: 1 1 0 1
    io::putfl("{} {} {} {}", 10 - one - 2, 100 * one / 10 / 5, 64 * one >> 1 >> 2, 7 * one % 4 * 2);
    // out: 7 2 8 6
    io::putfl("{}", for i .. one | 2..<one + 4 { i }); // out: [3, 4]
};
