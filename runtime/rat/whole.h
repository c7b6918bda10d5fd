// The operators on two whole ratios, small or big. `moved` is as in runtime/abi.h, and a divisor is
// not zero.
#ifndef MOSS_RUNTIME_RAT_WHOLE_H
#define MOSS_RUNTIME_RAT_WHOLE_H

#include "runtime/rat/storage.h"

void moss_whole_add(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                    bool negates_right);
void moss_whole_multiply(MossRat *result, const MossRat *left, const MossRat *right,
                         uint32_t moved);
void moss_whole_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved);
int32_t moss_whole_compare(const MossRat *left, const MossRat *right);

// These do nothing and return false unless the dividend is big and the divisor is one limb, and for
// the second, unless no remainder is left.
bool moss_whole_quotient(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                         MossRounding rounding);
bool moss_whole_divide_exactly(MossRat *result, const MossRat *left, const MossRat *right,
                               uint32_t moved);

#endif
