use math;

wrap = fn(n i64, size i64) i64 {
    math::mod(n, size) // stderr: library_division_names_a_tail_call.ms:4:5: panic: division by zero
};

pub main = fn() i64 { wrap(7, 2) + wrap(7, 0) };
// exit: 101
