io := use lime.io;

pub main := fn() io::cli => nil {
    n: i32 = -300;
    io::putfl("{} {} {} {}", n: u8, n: i8, n: f32 / 8, "hi": []u8); // out: 44 -44 -37.5 [104, 105]
};
