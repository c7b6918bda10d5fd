// Modular powers and square roots of limbs, from multiplication and division.
#include "runtime/rat/natural.h"
#include "runtime/rat/portable/rows.h"

// The exponent is read this many bits at a time, with a table of the powers that those can ask for.
enum { WINDOW_BITS = 4, WINDOW_VALUES = 1 << WINDOW_BITS };

// The result goes to `limbs`, which has room for the modulus and may hold an operand.
static Natural multiply_mod(Limb *limbs, Natural left, Natural right, Natural modulus) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural product = moss_natural_multiply(&scratch, left, right);
    Natural rest = moss_natural_divide(&scratch, product, modulus).remainder;
    if (rest.limbs != limbs) __builtin_memcpy(limbs, rest.limbs, rest.size * sizeof(Limb));
    moss_scratch_end(&scratch);
    return (Natural){limbs, rest.size};
}

size_t moss_limbs_power_mod(Limb *result, Natural base, Natural power, Natural modulus) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural table[WINDOW_VALUES] = {natural_one};
    size_t known = 1;
    Natural value = natural_one;
    for (int64_t at = (natural_bit_length(power) - 1) / WINDOW_BITS * WINDOW_BITS; at >= 0;
         at -= WINDOW_BITS) {
        for (int i = 0; i < WINDOW_BITS; i++) value = multiply_mod(result, value, value, modulus);
        size_t window = (power.limbs[at / WORD_BITS] >> (at % WORD_BITS)) % WINDOW_VALUES;
        for (; known <= window; known++) {
            table[known] = multiply_mod(scratch_limbs(&scratch, modulus.size), table[known - 1],
                                        base, modulus);
        }
        value = multiply_mod(result, value, table[window], modulus);
    }
    moss_scratch_end(&scratch);
    return value.size;
}

static Natural shift_right(Scratch *scratch, Natural value, int64_t count) {
    Natural kept = natural_above(value, (size_t)(count / WORD_BITS));
    Limb *limbs = scratch_limbs(scratch, kept.size);
    moss_row_shift_right(limbs, kept, (int)(count % WORD_BITS));
    return natural_of(limbs, kept.size);
}

// Finds the root's bits from the top.
static Limb word_square_root(Limb square) {
    Limb root = 0;
    for (Limb bit = (Limb)1 << ((word_bit_length(square) - 1) / 2); bit != 0; bit /= 2) {
        if ((root | bit) * (root | bit) <= square) root |= bit;
    }
    return root;
}

// The root of the top half gives over half of the bits. One step of Newton's method doubles those,
// and leaves the root or one more.
static Natural square_root(Scratch *scratch, Natural square) {
    if (square.size == 1) return natural_from_word(scratch, word_square_root(square.limbs[0]));
    int64_t unknown = (natural_bit_length(square) / 4) - 1;
    Natural top = square_root(scratch, shift_right(scratch, square, 2 * unknown));
    Natural guess = moss_natural_shift_left(scratch, top, (uint64_t)unknown);
    Natural quotient =
        moss_natural_divide(scratch, shift_right(scratch, square, unknown), top).quotient;
    Natural root = shift_right(scratch, moss_natural_add(scratch, guess, quotient), 1);
    bool is_too_large = natural_compare(moss_natural_multiply(scratch, root, root), square) > 0;
    return is_too_large ? moss_natural_subtract(scratch, root, natural_one) : root;
}

size_t moss_limbs_square_root(Limb *root, Natural square) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural value = square_root(&scratch, square);
    __builtin_memcpy(root, value.limbs, value.size * sizeof(Limb));
    moss_scratch_end(&scratch);
    return value.size;
}
