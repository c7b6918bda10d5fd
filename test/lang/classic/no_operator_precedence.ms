io := use lime.io;

pub main := fn() io::cli => nil {
    n := 2;
    io::putfl("{} {} {} {} {} {}",
        1 + n * 3, 10 - n / 4, 1 | n * 2, n << 1 + 1, n & 3 + 4, -n + 5 * 2);
    // out: 9 2 6 5 6 6
};
