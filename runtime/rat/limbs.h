// Arithmetic on runs of 64-bit limbs, lowest first. GMP supplies it to hosted programs, in
// hosted/limbs.c, and portable/ to the rest.
//
// Unless a function says otherwise: an operand is not zero and has no zero limb on top, the left is
// at least as long as the right, and a result overlaps no operand and may have zeros on top.
#ifndef MOSS_RUNTIME_RAT_LIMBS_H
#define MOSS_RUNTIME_RAT_LIMBS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint64_t Limb;

typedef struct {
    const Limb *limbs;
    size_t size;
} Natural;

// Room for the decimal digits of each limb.
enum { LIMB_DIGITS = 20 };

// These write `left.size` limbs, and return the carry or the borrow. The operands may have zeros on
// top, and the result may start where either does.
Limb moss_limbs_add(Limb *sum, Natural left, Natural right);
Limb moss_limbs_subtract(Limb *difference, Natural left, Natural right);

// Writes `left.size + right.size` limbs, which may start at `left` if `right` is one limb. In that
// case either operand may be a limb of zero.
void moss_limbs_multiply(Limb *product, Natural left, Natural right);

// The quotient has `left.size - right.size + 1` limbs, and may start at `left` if `right` is one
// limb. The remainder has `right.size`, and may start at `left` if the quotient does not. A NULL
// remainder promises that there is none.
void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right);
Limb moss_limbs_remainder(Natural dividend, Limb divisor);

// These write at most as many limbs as their last operand has, and return how many. The operands of
// a power have any lengths, and a square root is rounded down.
size_t moss_limbs_gcd(Limb *divisor, Natural left, Natural right);
size_t moss_limbs_power_mod(Limb *result, Natural base, Natural power, Natural modulus);
size_t moss_limbs_square_root(Limb *root, Natural square);

// Writes the digits and returns their count. There is room for `LIMB_DIGITS * size + 2` bytes.
size_t moss_limbs_decimal(char *digits, Natural value);

// The number in `size` limbs that may have zeros on top.
static inline Natural natural_of(const Limb *limbs, size_t size) {
    while (size > 0 && limbs[size - 1] == 0) size--;
    return (Natural){limbs, size};
}

// The value without its lowest `count` limbs, of which it has at least so many.
static inline Natural natural_above(Natural value, size_t count) {
    return (Natural){value.limbs + count, value.size - count};
}

static inline bool natural_is_same(Natural left, Natural right) {
    return left.limbs == right.limbs && left.size == right.size;
}

static inline bool limb_is_power_of_two(Limb limb) {
    return (limb & (limb - 1)) == 0;
}

static inline Limb limb_add_or_subtract(Limb left, Limb right, unsigned long long *carry,
                                        bool adds) {
    Limb partial;
    Limb total;
    bool first = adds ? __builtin_add_overflow(left, right, &partial)
                      : __builtin_sub_overflow(left, right, &partial);
    bool second = adds ? __builtin_add_overflow(partial, *carry, &total)
                       : __builtin_sub_overflow(partial, *carry, &total);
    *carry = first | second;
    return total;
}

static inline int natural_compare(Natural left, Natural right) {
    if (left.size != right.size) return left.size < right.size ? -1 : 1;
    for (size_t i = left.size; i-- > 0;) {
        if (left.limbs[i] != right.limbs[i]) return left.limbs[i] < right.limbs[i] ? -1 : 1;
    }
    return 0;
}

#endif
