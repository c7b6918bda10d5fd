use io;

pub main = fn() unit & io {
    count = 40 u8;
    wide u64 = 1 << count;
    io::putfl("{} {} {}", wide, 1 << count, wide + (1 << count));
    // out: 1099511627776 1099511627776 2199023255552
};
