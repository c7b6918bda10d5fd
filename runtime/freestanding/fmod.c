// The remainder of floats, which is always exact, by long division of their significands.
#include "runtime/freestanding/libc.h"

#include "runtime/shared/ieee.h"
#include "runtime/shared/word.h"

static double power_of_two(int exponent) {
    unsigned position = (unsigned)(exponent - float_least_exponent(FLOAT_64));
    unsigned fraction_bits = (unsigned)FLOAT_64.fraction_bits;
    if (position < fraction_bits) return (Float64){.bits = (uint64_t)1 << position}.value;
    return (Float64){.bits = (uint64_t)(position - fraction_bits + 1) << fraction_bits}.value;
}

double fmod(double dividend, double divisor) {
    FloatParts top = float_parts_64(dividend);
    FloatParts bottom = float_parts_64(divisor);
    if (!top.is_finite || __builtin_isnan(divisor)) return __builtin_nan("");
    if (!bottom.is_finite) return dividend;
    if (bottom.significand == 0) return __builtin_nan("");
    if (top.exponent < bottom.exponent) return dividend;

    int spare_bits = WORD_BITS - 1 - FLOAT_64.fraction_bits;
    uint64_t remainder = top.significand % bottom.significand;
    for (int gap = top.exponent - bottom.exponent; gap > 0; gap -= spare_bits) {
        remainder = (remainder << (gap < spare_bits ? gap : spare_bits)) % bottom.significand;
    }
    return __builtin_copysign((double)remainder * power_of_two(bottom.exponent), dividend);
}

float fmodf(float dividend, float divisor) {
    return (float)fmod((double)dividend, (double)divisor);
}
