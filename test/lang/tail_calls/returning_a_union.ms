use io;

negative = !i64;

even = fn(n i64) u8 | negative { match { n < 0 => n negative, n == 0 => true, _ => odd(n - 1) } };
odd = fn(n i64) u8 | negative { if n == 0 { false } else { even(n - 1) } };

pub main = fn() unit & io {
    as_value = odd;
    io::putfl("{} {} {}", even(4_000_001), as_value(4_000_001), even(-3)); // out: 0 1 negative(-3)
};
