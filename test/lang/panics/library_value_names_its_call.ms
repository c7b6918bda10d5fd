use math;

apply = fn(steps []fn(i64) i64, start i64) i64 {
    for n = start; step .. steps {
        step(n) // stderr: library_value_names_its_call.ms:5:9: panic: a negative number
    }
};

pub main = fn() i64 { apply([fn(n i64) i64 { n - 9 }, math::isqrt[i64]], 4) };
// exit: 101
