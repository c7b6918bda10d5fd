// flags: --overflow=panic
use list;

pub main = fn() u8 {
    items = [100, 200] u8;
    list::sum(list::map(items, fn(n u8) u8 { n | 1 }))
};
// stderr: library_overflow_names_the_fused_call.ms:6:5: panic: integer overflow
// exit: 101
