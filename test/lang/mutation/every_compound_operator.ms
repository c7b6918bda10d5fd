use io;

pub main = fn() unit & io {
    n = 7 i64;
    &n += 5;
    &n -= 2;
    &n *= 9;
    &n /= 4;
    &n %= 13;
    io::putfl("{}", n); // out: 9
    &n <<= 3;
    &n >>= 1;
    &n |= 3;
    &n &= 29;
    &n ^= 12;
    io::putfl("{}", n); // out: 9
};
