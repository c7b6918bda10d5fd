use io;

shifts = fn(n u64) (u8, u8, i8, i64, i64) {
    (255 u8 << n, 255 u8 >> n, -100 i8 >> n, 5 i64 << n, -5 i64 >> n)
};

pub main = fn() unit & io {
    io::putfl("{}", shifts(7)); // out: (128, 1, -1, 640, -1)
    io::putfl("{}", shifts(8)); // out: (0, 0, -1, 1280, -1)
    io::putfl("{}", shifts(64)); // out: (0, 0, -1, 0, -1)
    io::putfl("{}", shifts(256)); // out: (0, 0, -1, 0, -1)
    io::putfl("{}", shifts(18446744073709551615)); // out: (0, 0, -1, 0, -1)
};
