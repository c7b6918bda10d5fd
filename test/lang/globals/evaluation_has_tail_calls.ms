use io;

even = fn(n i64) u8 { if n == 0 { true } else { odd(n - 1) } };
odd = fn(n i64) u8 { if n == 0 { false } else { even(n - 1) } };
answer = even(200_001);

pub main = fn() unit & io {
    io::putfl("{}", answer); // out: 0
};
