// Numbers as patterns of bits. A function with a type parameter takes any integer type, and sees a
// negative number in two's complement at that type's width, so `bits::count_ones(-1 i8)` is 8. A
// bare constant is an `i64`.

use rt;

/// Gives the unsigned number with the same bits, where a cast would give the absolute value.
pub to_unsigned = fn(value i64) u64 {
    rt::to_unsigned(value)
};

/// Gives the signed number with the same bits.
pub to_signed = fn(value u64) i64 {
    value i64
};

/// Gives the bits of a float. Every NaN gives `0x7ff8000000000000`.
pub from_f64 = fn(value f64) u64 {
    rt::f64_bits(value)
};

/// Gives the float with these bits.
pub to_f64 = fn(pattern u64) f64 {
    rt::f64_from_bits(pattern)
};

/// Gives the bits of a float. Every NaN gives `0x7fc00000`.
pub from_f32 = fn(value f32) u32 {
    rt::f32_bits(value)
};

/// Gives the float with these bits.
pub to_f32 = fn(pattern u32) f32 {
    rt::f32_from_bits(pattern)
};

/// Gives the number of bits in the type of `value`.
pub width = fn[T](value T) i64 {
    match value {
        u8 | i8 => 8,
        u16 | i16 => 16,
        u32 | i32 => 32,
        u64 | i64 => 64,
    }
};

/// Counts the bits that are set.
pub count_ones = fn[T](value T) i64 {
    rt::count_ones(word_of(value))
};

/// Counts the zeros above the highest bit that is set; the whole width for 0.
pub leading_zeros = fn[T](value T) i64 {
    width(value) - length(value)
};

/// Counts the zeros below the lowest bit that is set; the whole width for 0.
pub trailing_zeros = fn[T](value T) i64 {
    if value == 0 { width(value) } else { rt::trailing_zeros(word_of(value)) }
};

/// Counts the bits up to the highest that is set: 3 for 5, and 0 for 0.
pub length = fn[T](value T) i64 {
    64 - rt::leading_zeros(word_of(value))
};

/// Says whether `value` is one of 1, 2, 4, 8 and so on.
pub is_power_of_two = fn[T](value T) u8 {
    value > 0 and count_ones(value) == 1
};

/// Shifts left, bringing the bits that fall off back in on the right. A negative count goes right.
pub rotate_left = fn[T](value T, count i64) T {
    last_bit = width(value) - 1;
    steps = count & last_bit;
    (value << steps) | (word_of(value) >> (-steps & last_bit)) T
};

/// Shifts right, bringing the bits that fall off back in on the left. A negative count goes left.
pub rotate_right = fn[T](value T, count i64) T {
    rotate_left(value, -(count & 63))
};

/// Reverses the order of the bytes.
pub swap_bytes = fn[T](value T) T {
    word = swap_groups(word_of(value), 8, 0x00ff_00ff_00ff_00ff);
    &word = swap_groups(word, 16, 0x0000_ffff_0000_ffff);
    &word = swap_groups(word, 32, 0x0000_0000_ffff_ffff);
    (word >> (64 - width(value))) T
};

/// Reverses the order of the bits.
pub reverse = fn[T](value T) T {
    word = swap_groups(word_of(value), 1, 0x5555_5555_5555_5555);
    &word = swap_groups(word, 2, 0x3333_3333_3333_3333);
    &word = swap_groups(word, 4, 0x0f0f_0f0f_0f0f_0f0f);
    swap_bytes(word T)
};

/// Adds modulo the size of the type, whatever `--overflow` says.
pub wrapping_add = fn[T](left T, right T) T {
    rt::wrapping_add(word_of(left), word_of(right)) T
};

/// Subtracts modulo the size of the type, whatever `--overflow` says.
pub wrapping_subtract = fn[T](left T, right T) T {
    rt::wrapping_subtract(word_of(left), word_of(right)) T
};

/// Multiplies modulo the size of the type, whatever `--overflow` says.
pub wrapping_multiply = fn[T](left T, right T) T {
    rt::wrapping_multiply(word_of(left), word_of(right)) T
};

/// Gives the top 64 bits of the full product.
pub multiply_high = fn(left u64, right u64) u64 {
    rt::multiply_high(left, right)
};

// Gives the bits of `value`, with zeros above them.
word_of = fn[T](value T) u64 {
    rt::to_unsigned(value i64) & (~(0 u64) >> (64 - width(value)))
};

// Exchanges each group of bits that `mask` picks with the group above it.
swap_groups = fn(word u64, size i64, mask u64) u64 {
    ((word & mask) << size) | ((word >> size) & mask)
};
