// Scales a word by powers of two and five, on 32-bit limbs so that every target can divide them.
#include "runtime/shared/scaled.h"

#include "runtime/shared/word.h"

enum { LIMB_BITS = 32, FIVES_PER_LIMB = 13, DIGITS_PER_LIMB = 9, LIMB_DECIMAL_BASE = 1000000000 };

static const uint32_t powers_of_five[FIVES_PER_LIMB + 1] = {
    1,     5,      25,      125,     625,      3125,      15625,
    78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125,
};

static void drop_top_zeros(Scaled *scaled) {
    while (scaled->size > 0 && scaled->limbs[scaled->size - 1] == 0) scaled->size--;
}

static void multiply_add(Scaled *scaled, uint32_t factor, uint32_t addend) {
    uint64_t carry = addend;
    for (size_t i = 0; i < scaled->size; i++) {
        carry += (uint64_t)scaled->limbs[i] * factor;
        scaled->limbs[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry != 0) scaled->limbs[scaled->size++] = (uint32_t)carry;
}

// Returns the remainder.
static inline uint32_t divide(Scaled *scaled, uint32_t divisor) {
    uint64_t remainder = 0;
    for (size_t i = scaled->size; i-- > 0;) {
        uint64_t dividend = (remainder << LIMB_BITS) | scaled->limbs[i];
        scaled->limbs[i] = (uint32_t)(dividend / divisor);
        remainder = dividend % divisor;
    }
    drop_top_zeros(scaled);
    return (uint32_t)remainder;
}

static uint64_t limb_at(const Scaled *scaled, size_t index) {
    return index < scaled->size ? scaled->limbs[index] : 0;
}

static uint64_t word_at(const Scaled *scaled, size_t index) {
    return limb_at(scaled, index) | (limb_at(scaled, index + 1) << LIMB_BITS);
}

static void shift_left(Scaled *scaled, size_t count) {
    size_t whole = count / LIMB_BITS;
    multiply_add(scaled, (uint32_t)1 << (count % LIMB_BITS), 0);
    if (whole == 0 || scaled->size == 0) return;
    __builtin_memmove(scaled->limbs + whole, scaled->limbs, scaled->size * sizeof(uint32_t));
    __builtin_memset(scaled->limbs, 0, whole * sizeof(uint32_t));
    scaled->size += whole;
}

static void shift_right(Scaled *scaled, size_t count) {
    size_t whole = count / LIMB_BITS;
    size_t bits = count % LIMB_BITS;
    uint64_t dropped = limb_at(scaled, whole) & (((uint64_t)1 << bits) - 1);
    for (size_t i = 0; i < whole; i++) dropped |= limb_at(scaled, i);
    scaled->is_inexact |= dropped != 0;

    size_t size = scaled->size > whole ? scaled->size - whole : 0;
    for (size_t i = 0; i < size; i++) {
        scaled->limbs[i] = (uint32_t)(word_at(scaled, i + whole) >> bits);
    }
    scaled->size = size;
    drop_top_zeros(scaled);
}

static void multiply_by_fives(Scaled *scaled, int count) {
    for (; count > FIVES_PER_LIMB; count -= FIVES_PER_LIMB) {
        multiply_add(scaled, powers_of_five[FIVES_PER_LIMB], 0);
    }
    multiply_add(scaled, powers_of_five[count], 0);
}

static void divide_by_fives(Scaled *scaled, int count) {
    for (; count > FIVES_PER_LIMB; count -= FIVES_PER_LIMB) {
        scaled->is_inexact |= divide(scaled, powers_of_five[FIVES_PER_LIMB]) != 0;
    }
    scaled->is_inexact |= divide(scaled, powers_of_five[count]) != 0;
}

void moss_scaled_floor(Scaled *scaled, uint64_t value, int twos, int tens) {
    scaled->limbs[0] = (uint32_t)value;
    scaled->limbs[1] = (uint32_t)(value >> LIMB_BITS);
    scaled->size = 2;
    scaled->is_inexact = false;
    drop_top_zeros(scaled);

    // All the multiplying comes first, so that nothing is dropped early.
    int shift = twos + tens;
    if (tens > 0) multiply_by_fives(scaled, tens);
    if (shift > 0) shift_left(scaled, (size_t)shift);
    if (tens < 0) divide_by_fives(scaled, -tens);
    if (shift < 0) shift_right(scaled, (size_t)-shift);
}

void moss_scaled_round(Scaled *scaled, uint64_t value, int twos, int tens) {
    moss_scaled_floor(scaled, value, twos + 1, tens);
    bool has_half = (limb_at(scaled, 0) & 1) != 0;
    bool is_odd = (limb_at(scaled, 0) & 2) != 0;
    if (has_half && (is_odd || scaled->is_inexact)) multiply_add(scaled, 1, 1);
    shift_right(scaled, 1);
}

uint64_t moss_scaled_to_odd(uint64_t value, int twos, int tens) {
    // Numbers of everyday size need only one wide multiplication.
    int dropped = -(twos + tens);
    if (tens >= 0 && tens <= 2 * FIVES_PER_LIMB && dropped > 0 && dropped < WORD_BITS) {
        uint64_t fives = (uint64_t)powers_of_five[tens / 2] * powers_of_five[(tens + 1) / 2];
        DoubleWord product = (DoubleWord)value * fives;
        int kept = WORD_BITS - dropped;
        uint64_t low = (uint64_t)product;
        return (word_high(product) << kept) | (low >> dropped) | ((low << kept) != 0);
    }
    Scaled scaled;
    moss_scaled_floor(&scaled, value, twos, tens);
    return word_at(&scaled, 0) | scaled.is_inexact;
}

size_t moss_scaled_text(char *out, Scaled *scaled) {
    uint32_t groups[MOSS_NUMBER_TEXT_SIZE / DIGITS_PER_LIMB];
    size_t count = 0;
    while (scaled->size > 2) groups[count++] = divide(scaled, LIMB_DECIMAL_BASE);

    size_t length = moss_integer_text(out, word_at(scaled, 0), false, 10, 1);
    while (count > 0) {
        length += moss_integer_text(out + length, groups[--count], false, 10, DIGITS_PER_LIMB);
    }
    return length;
}
