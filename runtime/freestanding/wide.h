// The routines for 128-bit integers that LLVM calls where a machine has no short way. Moss has no
// such type, but ratios use one, and the optimiser widens the sums that it finds closed forms for.
#ifndef MOSS_RUNTIME_FREESTANDING_WIDE_H
#define MOSS_RUNTIME_FREESTANDING_WIDE_H

#include "runtime/shared/word.h"

typedef __int128 SignedDoubleWord;

// Each goes by the name that LLVM knows. A hosted build, which is a test, leaves those to the host.
#if __STDC_HOSTED__
#define WIDE_SYMBOL(name)
#else
#define WIDE_SYMBOL(name) __asm__(name)
#endif

DoubleWord wide_multiply(DoubleWord left, DoubleWord right) WIDE_SYMBOL("__multi3");
SignedDoubleWord wide_multiply_checked(SignedDoubleWord left, SignedDoubleWord right,
                                       int *overflows) WIDE_SYMBOL("__muloti4");

// The count is below 128.
DoubleWord wide_shift_left(DoubleWord value, int count) WIDE_SYMBOL("__ashlti3");
DoubleWord wide_shift_right(DoubleWord value, int count) WIDE_SYMBOL("__lshrti3");
SignedDoubleWord wide_shift_signed(SignedDoubleWord value, int count) WIDE_SYMBOL("__ashrti3");

// The divisor is not zero.
DoubleWord wide_quotient(DoubleWord dividend, DoubleWord divisor) WIDE_SYMBOL("__udivti3");
DoubleWord wide_remainder(DoubleWord dividend, DoubleWord divisor) WIDE_SYMBOL("__umodti3");
SignedDoubleWord wide_signed_quotient(SignedDoubleWord dividend, SignedDoubleWord divisor)
    WIDE_SYMBOL("__divti3");
SignedDoubleWord wide_signed_remainder(SignedDoubleWord dividend, SignedDoubleWord divisor)
    WIDE_SYMBOL("__modti3");

#endif
