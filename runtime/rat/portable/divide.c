// Long division of limbs in plain C, and the decimal digits that come of it. No target is asked to
// divide more than a word: quotient limbs come from a reciprocal, after Möller and Granlund.
#include "runtime/rat/natural.h"
#include "runtime/shared/shared.h"

enum { DIGITS_PER_GROUP = 19 };
static const Limb group_base = 10000000000000000000U;

// A limb with its top bit set, and `(2^128 - 1) / limb - 2^64`.
typedef struct {
    Limb limb;
    Limb reciprocal;
} Divisor;

// Divides `*remainder * 2^32 + 2^32 - 1` by a limb with its top bit set.
static Limb next_reciprocal_half(Limb *remainder, Limb limb) {
    DoubleWord dividend = ((DoubleWord)*remainder << 32) | UINT32_MAX;
    Limb half = *remainder / (limb >> 32);
    while ((DoubleWord)half * limb > dividend) half--;
    *remainder = (Limb)dividend - (half * limb);
    return half;
}

static Divisor divisor_of(Limb limb) {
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

// Returns the remainder. The quotient may be the dividend, and `high` is a limb above them both.
static Limb divide_by_limb(Limb *quotient, Natural dividend, Limb high, Divisor divisor) {
    for (size_t i = dividend.size; i-- > 0;) {
        quotient[i] = divide_step(&high, dividend.limbs[i], divisor);
    }
    return high;
}

// Takes `factor * divisor` from the window, which is one limb longer.
static void subtract_multiple(Limb *window, Natural divisor, Limb factor) {
    Limb borrow = 0;
    for (size_t i = 0; i < divisor.size; i++) {
        DoubleWord product = ((DoubleWord)divisor.limbs[i] * factor) + borrow;
        borrow = word_high(product) + (window[i] < (Limb)product);
        window[i] -= (Limb)product;
    }
    window[divisor.size] -= borrow;
}

// A guess from the top limbs is at most two too large, which shows as a window below zero.
static Limb divide_window(Limb *window, Natural divisor, Divisor top) {
    Limb high = window[divisor.size];
    Limb guess = high >= top.limb ? UINT64_MAX : divide_step(&high, window[divisor.size - 1], top);
    subtract_multiple(window, divisor, guess);
    for (; window[divisor.size] != 0; guess--) {
        window[divisor.size] += moss_limbs_add(window, (Natural){window, divisor.size}, divisor);
    }
    return guess;
}

static void shift_right(Limb *to, const Limb *from, size_t size, int count) {
    for (size_t i = 0; i < size; i++) {
        Limb above = count == 0 ? 0 : from[i + 1] << (WORD_BITS - count);
        to[i] = (from[i] >> count) | above;
    }
}

// Both operands are shifted until the divisor's top bit is set, which makes the guesses good.
void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right) {
    Scratch scratch;
    scratch_begin(&scratch);
    int shift = __builtin_clzll(right.limbs[right.size - 1]);
    Natural divisor = moss_natural_shift_left(&scratch, right, (uint64_t)shift);
    Natural dividend = moss_natural_shift_left(&scratch, left, (uint64_t)shift);
    Limb *rest = scratch_copy(&scratch, dividend, left.size + 1);
    Divisor top = divisor_of(divisor.limbs[right.size - 1]);
    if (right.size == 1) {
        rest[0] = divide_by_limb(quotient, (Natural){rest, left.size}, rest[left.size], top);
        rest[1] = 0;
    } else {
        for (size_t i = left.size - right.size + 1; i-- > 0;) {
            quotient[i] = divide_window(rest + i, divisor, top);
        }
    }
    if (remainder != NULL) shift_right(remainder, rest, right.size, shift);
    moss_scratch_end(&scratch);
}

size_t moss_limbs_decimal(char *digits, Natural value) {
    Scratch scratch;
    scratch_begin(&scratch);
    Limb *rest = scratch_copy(&scratch, value, value.size);
    Limb *groups = scratch_limbs(&scratch, 2 * value.size);
    size_t count = 0;
    Divisor base = divisor_of(group_base);
    for (Natural left = {rest, value.size}; left.size > 0; left = natural_of(rest, left.size)) {
        groups[count++] = divide_by_limb(rest, left, 0, base);
    }
    size_t length = 0;
    while (count > 0) {
        int32_t least_digits = length == 0 ? 1 : DIGITS_PER_GROUP;
        length += moss_integer_text(digits + length, groups[--count], false, 10, least_digits);
    }
    moss_scratch_end(&scratch);
    return length;
}
