use io;

pub main = fn() unit & io {
    n = 3 i64;
    a = if n > 1 { 255 } else { 0 } u8;
    b = match n { 3 => 1, _ => 2 } f32;
    c = { n * 100 } u8;
    io::putfl("{} {} {}", a + 1, b, c); // out: 0 1.0 44
};
