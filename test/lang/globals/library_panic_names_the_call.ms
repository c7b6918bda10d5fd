// Every call from `wrapped` to the division is a tail call, and leaves no frame.
use math;

wrap = fn(n i64, size i64) i64 { math::mod(n, size) };

wrapped = wrap(7, 0); // error: global-panic: library_panic_names_the_call.ms:4:34)
