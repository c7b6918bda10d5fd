// Arithmetic on runs of 64-bit limbs, lowest first. GMP supplies it to hosted programs, in
// hosted/limbs.c, and portable/ to the rest.
//
// An operand is not zero and has no zero limb on top, and the left is at least as long as the
// right. A result overlaps no operand, and may have zeros on top.
#ifndef MOSS_RUNTIME_RAT_LIMBS_H
#define MOSS_RUNTIME_RAT_LIMBS_H

#include <stddef.h>
#include <stdint.h>

typedef uint64_t Limb;

typedef struct {
    const Limb *limbs;
    size_t size;
} Natural;

// Room for the decimal digits of each limb.
enum { LIMB_DIGITS = 20 };

// These write `left.size` limbs. A sum returns its carry; a difference must not be negative.
Limb moss_limbs_add(Limb *sum, Natural left, Natural right);
void moss_limbs_subtract(Limb *difference, Natural left, Natural right);

// Writes `left.size + right.size` limbs.
void moss_limbs_multiply(Limb *product, Natural left, Natural right);

// The quotient has `left.size - right.size + 1` limbs, and the remainder `right.size`. A NULL
// remainder promises that there is none.
void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right);

// Writes at most `right.size` limbs, and returns how many.
size_t moss_limbs_gcd(Limb *divisor, Natural left, Natural right);

// Writes the digits and returns their count. There is room for `LIMB_DIGITS * size + 2` bytes.
size_t moss_limbs_decimal(char *digits, Natural value);

// The number in `size` limbs that may have zeros on top.
static inline Natural natural_of(const Limb *limbs, size_t size) {
    while (size > 0 && limbs[size - 1] == 0) size--;
    return (Natural){limbs, size};
}

static inline int natural_compare(Natural left, Natural right) {
    if (left.size != right.size) return left.size < right.size ? -1 : 1;
    for (size_t i = left.size; i-- > 0;) {
        if (left.limbs[i] != right.limbs[i]) return left.limbs[i] < right.limbs[i] ? -1 : 1;
    }
    return 0;
}

#endif
