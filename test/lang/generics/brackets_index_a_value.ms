use io;

same = fn[T](x T) T { x };
byte = type u8;

pub main = fn() unit & io {
    steps = [same[byte]];
    first = 0 i64;
    io::putfl("{} {}", steps[first](255) + 1, same[byte](7)); // out: 0 7
};
