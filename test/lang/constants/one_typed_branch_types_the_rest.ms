use io;

pub main = fn() unit & io {
    byte = 250 u8;
    a = if byte > 1 { 251 } else { byte };
    b = [252, byte];
    c = match byte { 250 => 253, 0 => byte, _ => 0 };
    d = (if byte { 254 } else { 0 }) + byte;
    io::putfl("{} {} {} {}", a + 10, b[0] + 10, c + 10, d); // out: 5 6 7 248
};
