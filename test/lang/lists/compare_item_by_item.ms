use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(3);
    io::putfl("{} {} {} {} {} {}",
        l == [0, 1, 2], l != [0, 1], l < [0, 2], l > [0, 1], []i64 < l, l <= l);
    // out: 1 1 1 1 1 1
    io::putfl("{} {} {}", [-1] i8 < [1] i8, [256] u16 > [1] u16, [["b"]] > [["a", "z"]]);
    // out: 1 1 1
};
