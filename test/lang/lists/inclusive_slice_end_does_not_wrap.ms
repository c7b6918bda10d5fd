use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(256);
    last = 255 u8;
    io::putfl("{}", l[254..=last]); // out: [254, 255]
};
