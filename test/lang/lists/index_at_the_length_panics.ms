use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(37);
    io::putfl("{}", l[36]); // out: 36
    io::putfl("{}", l[37]);
};
// exit: 101
// stderr: index_at_the_length_panics.ms:8:
// stderr: 37
