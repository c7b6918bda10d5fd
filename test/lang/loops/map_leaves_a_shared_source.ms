use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(3);
    doubled = for n .. l { n * 2 };
    io::putfl("{} {}", l, doubled); // out: [0, 1, 2] [0, 2, 4]
};
