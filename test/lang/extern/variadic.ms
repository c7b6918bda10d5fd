// Extra arguments get C's promotions, and may be more than there are registers for.
use rt;

printf = extern fn(format str, ...) i32 & rt;

pub main = fn() void & rt {
    printf("plain\n"); // out: plain
    printf("%d %d %d %d\n", -3 i8, 253 u8, -300 i16, 65000 u16); // out: -3 253 -300 65000
    printf("%u %lld %s\n", 4_000_000_000 u32, -5 i64, "text"); // out: 4000000000 -5 text
    printf("%.2f %.2f\n", 1:4 f32, 3:4 f64); // out: 0.25 0.75
    n = 1 i32;
    printf("%d%d%d%d%d%d%d%d%d\n", n, n + 1, n + 2, n, n, n, n, n + 7, n + 8); // out: 123111189
    x = 1 f32;
    printf("%g%g%g%g%g%g%g%g%g%g\n", x, x, x, x, x, x, x, x, x + 1, x + 2); // out: 1111111123
};
