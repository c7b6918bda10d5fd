// The loops that pass once over a run of limbs, in plain C.
#include "runtime/rat/portable/rows.h"

#include "runtime/rat/portable/reciprocal.h"

// Within a group of this many limbs the carry stays in the processor's flag, where there is one.
enum { GROUP = 4 };

__attribute__((always_inline)) static inline Limb combine(Limb *result, Natural left, Natural right,
                                                          bool adds) {
    unsigned long long carry = 0;
    size_t i = 0;
    for (; i + GROUP <= right.size; i += GROUP) {
#pragma clang loop unroll(full)
        for (size_t j = 0; j < GROUP; j++) {
            result[i + j] =
                limb_add_or_subtract(left.limbs[i + j], right.limbs[i + j], &carry, adds);
        }
    }
    for (; i < right.size; i++)
        result[i] = limb_add_or_subtract(left.limbs[i], right.limbs[i], &carry, adds);
    for (; i < left.size && carry != 0; i++)
        result[i] = limb_add_or_subtract(left.limbs[i], 0, &carry, adds);
    if (result != left.limbs && i < left.size) {
        __builtin_memcpy(result + i, left.limbs + i, (left.size - i) * sizeof(Limb));
    }
    return carry;
}

Limb moss_limbs_add(Limb *sum, Natural left, Natural right) {
    return combine(sum, left, right, true);
}

Limb moss_limbs_subtract(Limb *difference, Natural left, Natural right) {
    return combine(difference, left, right, false);
}

Limb moss_row_multiply(Limb *row, Natural value, Limb factor) {
    Limb carry = 0;
#pragma clang loop unroll_count(GROUP)
    for (size_t i = 0; i < value.size; i++) {
        DoubleWord total = ((DoubleWord)value.limbs[i] * factor) + carry;
        row[i] = (Limb)total;
        carry = word_high(total);
    }
    return carry;
}

// The carry comes in last, so that each limb waits for just one addition of the limb before.
__attribute__((always_inline)) static inline Limb combine_multiple(Limb *row, Natural value,
                                                                   Limb factor, bool adds) {
    Limb carry = 0;
#pragma clang loop unroll_count(GROUP)
    for (size_t i = 0; i < value.size; i++) {
        DoubleWord product = (DoubleWord)value.limbs[i] * factor;
        unsigned long long first = 0;
        unsigned long long second = 0;
        Limb partial = limb_add_or_subtract(row[i], (Limb)product, &first, adds);
        Limb high = word_high(product) + first;
        row[i] = limb_add_or_subtract(partial, carry, &second, adds);
        carry = high + second;
    }
    return carry;
}

Limb moss_row_add_multiple(Limb *row, Natural value, Limb factor) {
    return combine_multiple(row, value, factor, true);
}

Limb moss_row_subtract_multiple(Limb *row, Natural value, Limb factor) {
    return combine_multiple(row, value, factor, false);
}

// The bits that a shift to the left by `count` pushes out of a limb. The count may be zero.
static inline Limb pushed_out(Limb limb, int count) {
    return limb >> 1 >> (WORD_BITS - 1 - count);
}

// The reciprocal needs the divisor's top bit set, so the value is shifted with it as it is read.
Limb moss_row_divide(Limb *quotient, Natural value, Limb divisor) {
    int shift = __builtin_clzll(divisor);
    Divisor shifted = divisor_of(divisor << shift);
    Limb rest = pushed_out(value.limbs[value.size - 1], shift);
    for (size_t i = value.size; i-- > 0;) {
        Limb below = i == 0 ? 0 : pushed_out(value.limbs[i - 1], shift);
        Limb limb = divide_step(&rest, (value.limbs[i] << shift) | below, shifted);
        if (quotient != NULL) quotient[i] = limb;
    }
    return rest >> shift;
}

Limb moss_row_shift_left(Limb *row, Natural value, int count) {
    Limb carry = 0;
    for (size_t i = 0; i < value.size; i++) {
        Limb limb = value.limbs[i];
        row[i] = (limb << count) | carry;
        carry = pushed_out(limb, count);
    }
    return carry;
}

void moss_row_shift_right(Limb *row, Natural value, int count) {
    size_t last = value.size - 1;
    for (size_t i = 0; i < last; i++) {
        row[i] = (value.limbs[i] >> count) | (value.limbs[i + 1] << 1 << (WORD_BITS - 1 - count));
    }
    row[last] = value.limbs[last] >> count;
}
