use io;

even = fn[T](n i64, yes T, no T) T { if n == 0 { yes } else { odd(n - 1, yes, no) } };
odd = fn[T](n i64, yes T, no T) T { if n == 0 { no } else { even(n - 1, yes, no) } };

pub main = fn() unit & io {
    io::putfl("{} {}", even(2_000_001, "even", "odd"), even(2_000_000, 1 u8, 0)); // out: odd 1
};
