use io;

pub main = fn() unit & io {
    count = for a = 0; _ .. "abc" { a - 1 };
    sum, size = for s, c = 0, 0; x .. [1, 2] f32 { (s + x, c - 1) };
    io::putfl("{} {} {} {}", count, count << 61, sum, size); // out: -3 -6917529027641081856 3.0 -2
};
