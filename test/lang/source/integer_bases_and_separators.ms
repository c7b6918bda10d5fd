use io;

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {} {} {}", 0xfF, 0o17, 0b101, 1_0__0_, 0x_1_0, 0b_1, 010);
    // out: 255 15 5 100 16 1 10
};
