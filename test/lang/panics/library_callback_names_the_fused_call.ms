// The library calls one of its own functions here, in a loop that -O2 moves into `main`.
use list;
use math;

pub main = fn() i64 {
    lowered = list::map([9, 4, 1] i64, fn(n i64) i64 { n - 2 });
    roots = list::map(lowered, math::isqrt[i64]);
    roots[0]
};
// stderr: library_callback_names_the_fused_call.ms:7:13: panic: a negative number
// exit: 101
