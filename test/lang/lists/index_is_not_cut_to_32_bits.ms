use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(2);
    at = 4294967296 i64;
    &l[at] = 1;
    io::putfl("{}", l);
};
// exit: 101
// stderr: index_is_not_cut_to_32_bits.ms:8:
// stderr: 4294967296
