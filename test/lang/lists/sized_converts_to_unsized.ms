use io;

total = fn(l []i64) i64 { for sum = 0; n .. l { sum + n } };

pub main = fn() unit & io {
    three [3]i64 = [1, 2, 3];
    &three[1] = 20;
    open []i64 = three;
    &open += [4];
    io::putfl("{} {} {} {} {}", three, len(three), total(three), open, three[1..]);
    // out: [1, 20, 3] 3 24 [1, 20, 3, 4] [20, 3]
};
