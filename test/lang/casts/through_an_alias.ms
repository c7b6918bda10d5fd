use io;

byte = type u8;
bytes = type []byte;

pub main = fn() unit & io {
    n = 258 i64;
    io::putfl("{} {}", n byte, "hi" bytes); // out: 2 [104, 105]
};
