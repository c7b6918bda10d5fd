use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(14);
    io::putfl("{}", l[2..<29]);
};
// exit: 101
// stderr: slice_past_the_end_panics.ms:7:
// stderr: 29
// stderr: 14
