use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(300);
    at = -120 i8;
    io::putfl("{}", l[at]);
};
// exit: 101
// stderr: negative_index_panics.ms:8:
// stderr: -120
// stderr: 300
