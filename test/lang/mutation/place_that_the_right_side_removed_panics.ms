use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

clear = fn(l &[]i64) i64 { &l = []; 1 };

pub main = fn() unit & io {
    l = upto(20);
    &l[15] = clear(&l);
    io::putfl("{}", l);
};
// exit: 101
// stderr: place_that_the_right_side_removed_panics.ms:9:
// stderr: 15
