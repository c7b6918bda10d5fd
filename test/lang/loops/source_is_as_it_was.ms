use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(3);
    seen = for n .. l {
        &l[2] = 99;
        &l += [n];
        n
    };
    io::putfl("{} {}", seen, l); // out: [0, 1, 2] [0, 1, 99, 0, 1, 2]
    end = 2 i64;
    io::putfl("{} {}", for n .. 0..<end { &end += 1; n }, end); // out: [0, 1] 4
};
