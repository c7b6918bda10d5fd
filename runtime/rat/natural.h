// Natural numbers of any size, as values: zero is allowed, and operands come in any order. A result
// lives in the scratch memory, or is one of the operands.
#ifndef MOSS_RUNTIME_RAT_NATURAL_H
#define MOSS_RUNTIME_RAT_NATURAL_H

#include "runtime/rat/scratch.h"
#include "runtime/shared/word.h"

#include <stdbool.h>

typedef struct {
    Natural quotient;
    Natural remainder;
} Division;

typedef struct {
    Natural value;
    bool is_exact;
} Quotient;

static const Limb limb_one = 1;
static const Natural natural_one = {&limb_one, 1};

// Writes `left.size + right.size` limbs, for operands that are not zero. Zero limbs at the bottom,
// which powers and factorials have, cost next to nothing.
void moss_natural_multiply_into(Limb *product, Natural left, Natural right);

// Returns whether the division is exact, and if so has written `dividend.size` limbs. Those may
// start at the dividend, which is otherwise left as it was.
bool moss_natural_try_dividing(Limb *quotient, Natural dividend, Limb divisor);

Natural moss_natural_add(Scratch *scratch, Natural left, Natural right);
Natural moss_natural_subtract(Scratch *scratch, Natural larger, Natural smaller);
Natural moss_natural_multiply(Scratch *scratch, Natural left, Natural right);
Division moss_natural_divide(Scratch *scratch, Natural dividend, Natural divisor);
Quotient moss_natural_quotient(Scratch *scratch, Natural dividend, Natural divisor);
Natural moss_natural_divide_exactly(Scratch *scratch, Natural dividend, Natural divisor);
Natural moss_natural_gcd(Scratch *scratch, Natural left, Natural right);
Natural moss_natural_shift_left(Scratch *scratch, Natural value, uint64_t count);

static inline Natural natural_from_word(Scratch *scratch, uint64_t word) {
    Limb *limb = scratch_limbs(scratch, 1);
    *limb = word;
    return (Natural){limb, word != 0};
}

static inline uint64_t natural_low_word(Natural value) {
    return value.size == 0 ? 0 : value.limbs[0];
}

static inline bool natural_is_one(Natural value) {
    return value.size == 1 && value.limbs[0] == 1;
}

// Up to this many limbs, a loop in line costs less than the call of a faster one.
enum { SHORT_LIMBS = 4 };

// As moss_limbs_add and moss_limbs_subtract, with the quick cases in line.
__attribute__((always_inline)) static inline Limb
natural_add_or_subtract(Limb *result, Natural left, Natural right, bool adds) {
    if (right.size == 1 && result == left.limbs) {
        Limb low;
        bool carries = adds ? __builtin_add_overflow(result[0], right.limbs[0], &low)
                            : __builtin_sub_overflow(result[0], right.limbs[0], &low);
        if (!carries) {
            result[0] = low;
            return 0;
        }
    }
    if (left.size > SHORT_LIMBS)
        return (adds ? moss_limbs_add : moss_limbs_subtract)(result, left, right);
    unsigned long long carry = 0;
    for (size_t i = 0; i < left.size; i++) {
        result[i] =
            limb_add_or_subtract(left.limbs[i], i < right.size ? right.limbs[i] : 0, &carry, adds);
    }
    return carry;
}

static inline Limb natural_remainder_by_limb(Natural dividend, Limb divisor) {
    if (limb_is_power_of_two(divisor)) return natural_low_word(dividend) & (divisor - 1);
    if (dividend.size <= 1) return natural_low_word(dividend) % divisor;
    return moss_limbs_remainder(dividend, divisor);
}

static inline int64_t natural_bit_length(Natural value) {
    if (value.size == 0) return 0;
    return ((int64_t)(value.size - 1) * WORD_BITS) + word_bit_length(value.limbs[value.size - 1]);
}

#endif
