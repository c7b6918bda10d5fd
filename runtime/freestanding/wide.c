// Arithmetic on 128 bits, from what every machine does in line: adding, comparing, and shifting by
// a constant. Any other operator on that width would call back here.
#include "runtime/freestanding/wide.h"

#include <stdbool.h>

enum { HALF_BITS = WORD_BITS / 2 };

static DoubleWord join(uint64_t high, uint64_t low) {
    return ((DoubleWord)high << WORD_BITS) | low;
}

static DoubleWord magnitude(SignedDoubleWord value) {
    return value < 0 ? 0 - (DoubleWord)value : (DoubleWord)value;
}

static SignedDoubleWord with_sign(DoubleWord value, bool is_negative) {
    return (SignedDoubleWord)(is_negative ? 0 - value : value);
}

// An optimiser that recognised this sum would turn it back into a call of wide_multiply.
static uint64_t product_high(uint64_t left, uint64_t right) {
    uint64_t left_low = (uint32_t)left;
    uint64_t right_low = (uint32_t)right;
    __asm__("" : "+r"(left_low));
    uint64_t first = ((left >> HALF_BITS) * right_low) + ((left_low * right_low) >> HALF_BITS);
    uint64_t second = (left_low * (right >> HALF_BITS)) + (uint32_t)first;
    return ((left >> HALF_BITS) * (right >> HALF_BITS)) + (first >> HALF_BITS) +
           (second >> HALF_BITS);
}

DoubleWord wide_multiply(DoubleWord left, DoubleWord right) {
    uint64_t left_low = (uint64_t)left;
    uint64_t right_low = (uint64_t)right;
    uint64_t across = (word_high(left) * right_low) + (left_low * word_high(right));
    return join(product_high(left_low, right_low) + across, left_low * right_low);
}

SignedDoubleWord wide_multiply_checked(SignedDoubleWord left, SignedDoubleWord right,
                                       int *overflows) {
    DoubleWord largest = (~(DoubleWord)0 >> 1) + ((left < 0) != (right < 0));
    *overflows = right != 0 && magnitude(left) > wide_quotient(largest, magnitude(right));
    return (SignedDoubleWord)wide_multiply((DoubleWord)left, (DoubleWord)right);
}

DoubleWord wide_shift_left(DoubleWord value, int count) {
    uint64_t low = (uint64_t)value;
    if (count == 0) return value;
    if (count >= WORD_BITS) return join(low << (count - WORD_BITS), 0);
    return join((word_high(value) << count) | (low >> (WORD_BITS - count)), low << count);
}

DoubleWord wide_shift_right(DoubleWord value, int count) {
    uint64_t high = word_high(value);
    if (count == 0) return value;
    if (count >= WORD_BITS) return high >> (count - WORD_BITS);
    return join(high >> count, ((uint64_t)value >> count) | (high << (WORD_BITS - count)));
}

SignedDoubleWord wide_shift_signed(SignedDoubleWord value, int count) {
    DoubleWord sign = value < 0 ? ~(DoubleWord)0 : 0;
    return (SignedDoubleWord)(wide_shift_right((DoubleWord)value ^ sign, count) ^ sign);
}

static int bit_length(DoubleWord value) {
    uint64_t high = word_high(value);
    return high != 0 ? WORD_BITS + word_bit_length(high) : word_bit_length((uint64_t)value);
}

DoubleWord wide_quotient(DoubleWord dividend, DoubleWord divisor) {
    if (dividend < divisor) return 0;
    int shift = bit_length(dividend) - bit_length(divisor);
    DoubleWord quotient = 0;
    for (divisor = wide_shift_left(divisor, shift); shift >= 0; shift--, divisor >>= 1) {
        bool fits = dividend >= divisor;
        if (fits) dividend -= divisor;
        quotient = (quotient << 1) | fits;
    }
    return quotient;
}

DoubleWord wide_remainder(DoubleWord dividend, DoubleWord divisor) {
    return dividend - wide_multiply(wide_quotient(dividend, divisor), divisor);
}

SignedDoubleWord wide_signed_quotient(SignedDoubleWord dividend, SignedDoubleWord divisor) {
    DoubleWord quotient = wide_quotient(magnitude(dividend), magnitude(divisor));
    return with_sign(quotient, (dividend < 0) != (divisor < 0));
}

SignedDoubleWord wide_signed_remainder(SignedDoubleWord dividend, SignedDoubleWord divisor) {
    return with_sign(wide_remainder(magnitude(dividend), magnitude(divisor)), dividend < 0);
}
