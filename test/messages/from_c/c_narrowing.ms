use io;

pub main = fn() void & io {
    big = 300 i64;
    small u8 = big;
    io::putfl("{}", small);
};
