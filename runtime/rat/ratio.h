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

static inline bool rat_is_small(const MossRat *value) {
    return value->denominator != 0;
}

static inline MossRat rat_small(int64_t numerator, int64_t denominator) {
    return (MossRat){.numerator = numerator, .denominator = denominator};
}

// A view borrows from the value and the scratch memory. `finish` stores a result in its one true
// form, and ends the scratch memory.
Ratio moss_ratio_view(Scratch *scratch, const MossRat *value);
void moss_ratio_finish(MossRat *result, Scratch *scratch, const Ratio *value);

Ratio moss_ratio_add(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_subtract(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_multiply(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_divide(Scratch *scratch, const Ratio *left, const Ratio *right);
Ratio moss_ratio_remainder(Scratch *scratch, const Ratio *left, const Ratio *right);
int32_t moss_ratio_compare(Scratch *scratch, const Ratio *left, const Ratio *right);

#endif
