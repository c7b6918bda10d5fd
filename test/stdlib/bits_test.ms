use bits;
use list;
use random;
use support;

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

test "match a model at every width" {
    assert(at_compile_time == 3);
    assert(run(65) == 65);
    assert(bits::count_ones(7) == 3);
};

test "reinterpreting" {
    assert(bits::to_unsigned(-2) == 0xfffffffffffffffe);
    assert(bits::to_signed(0xffff_ffff_ffff_fffe) == -2);
    assert(bits::from_f64(-2) == 0xc000000000000000);
    assert(support::shown(bits::to_f64(0x3ff8 << 48)) == "1.5");
    assert(bits::from_f32(-2) == 0xc0000000);
    assert(support::shown(bits::to_f32(0x3fc0 << 16)) == "1.5");
    assert(bits::from_f64(bits::to_f64(0xfff8_0000_0000_0001)) == 0x7ff8000000000000);
};

test "wrapping ignores the overflow flag" {
    top = 0xffff_ffff_ffff_ffff u64;
    assert(bits::wrapping_add(top, 2) == 1);
    assert(bits::wrapping_add(127 i8, 1) == -128);
    assert(bits::wrapping_subtract(0 u16, 1) == 65535);
    assert(bits::wrapping_subtract(-128 i8, 1) == 127);
    assert(bits::wrapping_multiply(top, top) == 1);
    assert(bits::wrapping_multiply(-100 i8, 3) == -44);
    assert(bits::multiply_high(top, top) == 0xfffffffffffffffe);
    assert(bits::rotate_right(1 u8, -1 << 63) == 1);
};
