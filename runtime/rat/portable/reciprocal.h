// Divides two limbs by one through a reciprocal, after Möller and Granlund, so that no target is
// asked to divide more than a word.
#ifndef MOSS_RUNTIME_RAT_PORTABLE_RECIPROCAL_H
#define MOSS_RUNTIME_RAT_PORTABLE_RECIPROCAL_H

#include "runtime/rat/limbs.h"
#include "runtime/shared/word.h"

// A limb with its top bit set, and `(2^128 - 1) / limb - 2^64`.
typedef struct {
    Limb limb;
    Limb reciprocal;
} Divisor;

// Divides `*remainder * 2^32 + 2^32 - 1` by a limb with its top bit set.
static inline Limb next_reciprocal_half(Limb *remainder, Limb limb) {
    DoubleWord dividend = ((DoubleWord)*remainder << 32) | UINT32_MAX;
    Limb half = *remainder / (limb >> 32);
    while ((DoubleWord)half * limb > dividend) half--;
    *remainder = (Limb)dividend - (half * limb);
    return half;
}

static inline Divisor divisor_of(Limb limb) {
    Limb remainder = ~limb;
    Limb high = next_reciprocal_half(&remainder, limb);
    return (Divisor){limb, (high << 32) | next_reciprocal_half(&remainder, limb)};
}

// Divides `*high * 2^64 + low`, whose quotient fits a limb, and leaves the remainder in `high`.
static inline Limb divide_step(Limb *high, Limb low, Divisor divisor) {
    DoubleWord estimate =
        ((DoubleWord)divisor.reciprocal * *high) + (((DoubleWord)*high << WORD_BITS) | low);
    Limb quotient = word_high(estimate) + 1;
    Limb remainder = low - (quotient * divisor.limb);
    Limb overshoot = remainder > (Limb)estimate ? UINT64_MAX : 0;
    quotient += overshoot;
    remainder += overshoot & divisor.limb;
    if (remainder >= divisor.limb) {
        quotient++;
        remainder -= divisor.limb;
    }
    *high = remainder;
    return quotient;
}

#endif
