// One view of a ratio, small or big, and the arithmetic that works on any.
#ifndef MOSS_RUNTIME_RAT_RATIO_H
#define MOSS_RUNTIME_RAT_RATIO_H

#include "runtime/abi.h"
#include "runtime/rat/natural.h"

// In lowest terms.
typedef struct {
    bool is_negative;
    Natural numerator;
    Natural denominator;
} Ratio;

typedef Ratio (*RatioOperation)(Scratch *scratch, const Ratio *left, const Ratio *right);

// Whether a quotient that is not exact is rounded away from zero.
static inline bool rounds_away(MossRounding rounding, bool is_negative, bool reaches_half) {
    if (rounding == MOSS_ROUND_TO_NEAREST) return reaches_half;
    return rounding == (is_negative ? MOSS_ROUND_DOWN : MOSS_ROUND_UP);
}

Ratio moss_ratio_add(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_subtract(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_multiply(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_divide(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_remainder(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_quotient(Scratch *scratch, const Ratio *left, const Ratio *right,
                          MossRounding rounding);
Ratio moss_ratio_gcd(Scratch *scratch, const Ratio *left, const Ratio *right);
int32_t moss_ratio_compare(Scratch *scratch, const Ratio *left, const Ratio *right);

#endif
