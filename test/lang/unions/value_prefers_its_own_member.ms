use io;

pub main = fn() unit & io {
    own u8 | i64 = 5 u8;
    converted i64 | str = 5 u8;
    single f64 | i64 = 1:2 f32;
    io::putfl("{} {} {}", own is u8, converted is i64, single is f64); // out: 1 1 1
};
