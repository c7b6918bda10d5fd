// A quotient that is only rounded is never brought to lowest terms. One that passes through a list
// is, so the two ways check each other.
use io;
use math;
use ratio;

at_once = fn(a rat, b rat) []rat {
    named = a / b;
    [
        ratio::whole(a / b),
        math::floor(named),
        math::ceil(a / b),
        ratio::round(a / b),
        (a / b) i64,
        (a / b) u64,
        math::floor(a / 4),
        math::ceil(a / 4),
        math::round(a / 4),
        a / 4,
    ]
};

below = fn(q rat) rat { q - ratio::mod(q, 1) };

nearest = fn(q rat) rat { if q < 0 { -below(1:2 - q) } else { below(q + 1:2) } };

by_remainders = fn(q rat, quarter rat) []rat {
    cut = q - q % 1;
    [
        cut,
        below(q),
        -below(-q),
        nearest(q),
        cut i64,
        cut u64,
        below(quarter),
        -below(-quarter),
        nearest(quarter),
        quarter,
    ]
};

mismatches = fn() i64 {
    sizes = [1, 2, 3, 6, 7:2, 1:3, (1 << 63) - 1, 1 << 63, 1 << 64, (3 << 200) + 1, 3 << 199] rat;
    values = sizes + for size .. sizes { -size };
    for count = 0; a .. values + [0] {
        for count = count; b .. values {
            exact = [a / b, a * 1:4];
            count + (at_once(a, b) != by_remainders(exact[0], exact[1]))
        }
    }
};

at_compile_time = mismatches();

// Each of these quotients has a second use, which needs more than the first.
used_twice = fn(a rat, b rat) (rat, rat, rat, rat) {
    first = a / b;
    second = a / b;
    (math::floor(first), first, math::floor(second), math::ceil(second))
};

pub main = fn() unit & io {
    io::putfl("{} {}", mismatches(), at_compile_time); // out: 0 0
    io::putfl("{}", used_twice(7, 2)); // out: (3, 7/2, 3, 4)
};
