use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(300);
    io::putfl("{} {} {} {} {}", l[200 u8], l[7 i8], l[299 u64], l[0], len(l) - 301);
    // out: 200 7 299 0 -1
};
