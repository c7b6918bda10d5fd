use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(40);
    from = 31 i64;
    io::putfl("{}", l[from..<17]);
};
// exit: 101
// stderr: reversed_slice_panics.ms:8:
// stderr: 31
