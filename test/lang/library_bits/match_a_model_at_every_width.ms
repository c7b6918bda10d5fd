// flags: --overflow=panic
use bits;
use io;
use list;
use random;

// The model is a list of the bits, lowest first.
model_of = fn[T](value T, width i64) []u8 {
    for at .. 0..<width { (value >> at) & 1 != 0 }
};

check = fn[T](value T, width i64, turn i64) unit {
    model = model_of(value, width);
    length = if top = list::last_index_of(model, 1); top is i64 { top + 1 } else { 0 };
    lowest = if low = list::index_of(model, 1); low is i64 { low } else { width };
    assert(bits::width(value) == width);
    assert(bits::count_ones(value) == list::sum(model));
    assert(bits::length(value) == length and bits::leading_zeros(value) == width - length);
    assert(bits::trailing_zeros(value) == lowest);
    assert(bits::is_power_of_two(value) == (value > 0 and lowest == length - 1));
    assert(model_of(bits::reverse(value), width) == list::reversed(model));
    swapped = list::flatten(list::reversed(list::chunks(model, 8)));
    assert(model_of(bits::swap_bytes(value), width) == swapped);
    cut = (turn % width + width) % width;
    assert(model_of(bits::rotate_right(value, turn), width) == model[cut..] + model[..<cut]);
    assert(bits::rotate_left(bits::rotate_right(value, turn), turn) == value);
};

check_types = fn(word u64, turn i64) unit {
    check(word u8, 8, turn);
    check(word i8, 8, turn);
    check(word u16, 16, turn);
    check(word i16, 16, turn);
    check(word u32, 32, turn);
    check(word i32, 32, turn);
    check(word, 64, turn);
    check(word i64, 64, turn);
};

run = fn(rounds i64) i64 {
    source = random::new(7);
    for done = 0; round .. 0..<rounds {
        for word .. [1 u64 << round, ~(0 u64) << round, random::word(&source)] {
            check_types(word, random::between(&source, -130, 130));
        }
        done + 1
    }
};

at_compile_time = run(3);

pub main = fn() unit & io {
    io::putfl("{} {} {}", at_compile_time, run(65), bits::count_ones(7)); // out: 3 65 3
};
