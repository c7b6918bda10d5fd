use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(2);
    at = 18446744073709551615 u64;
    io::putfl("{}", l[at]);
};
// exit: 101
// stderr: huge_index_panics.ms:8:
// stderr: 18446744073709551615
