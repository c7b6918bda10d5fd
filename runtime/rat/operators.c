// The operators of `rat`. Whole numbers go to whole.c if one is big. Small ratios try machine
// words, and start again on limbs if a step overflows.
#include "runtime/rat/shortcuts.h"
#include "runtime/rat/whole.h"
#include "runtime/rat/word_gcd.h"

// Kept out of line, so that the fast paths have no large frame to set up.
__attribute__((noinline)) static void on_limbs(MossRat *result, const MossRat *left,
                                               const MossRat *right, uint32_t moved,
                                               RatioOperation operation) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio first = moss_ratio_view(&scratch, left);
    Ratio second = moss_ratio_view(&scratch, right);
    Ratio value = operation(&scratch, &first, &second);
    moss_ratio_finish(result, &scratch, &value);
    rat_release_moved(left, right, moved);
}

static bool are_whole(const MossRat *left, const MossRat *right) {
    return rat_is_whole(left) && rat_is_whole(right);
}

static bool are_small(const MossRat *left, const MossRat *right) {
    return rat_is_small(left) && rat_is_small(right);
}

static bool are_big_wholes(const MossRat *left, const MossRat *right) {
    return !are_small(left, right) && are_whole(left, right);
}

static int64_t common_factor(int64_t value, int64_t denominator) {
    return (int64_t)word_gcd(word_magnitude(value), (uint64_t)denominator);
}

// Most factors are 1, and a test costs less than a division. Some processors divide short
// magnitudes much faster than negative numbers.
static int64_t without(int64_t value, int64_t factor) {
    if (factor == 1) return value;
    int64_t magnitude = (int64_t)(word_magnitude(value) / (uint64_t)factor);
    return value < 0 ? -magnitude : magnitude;
}

static bool add_words(MossRat *result, MossRat left, MossRat right) {
    int64_t shared = common_factor(left.denominator, right.denominator);
    int64_t left_rest = without(left.denominator, shared);
    int64_t first;
    int64_t second;
    int64_t sum;
    if (__builtin_mul_overflow(left.numerator, without(right.denominator, shared), &first) ||
        __builtin_mul_overflow(right.numerator, left_rest, &second) ||
        __builtin_add_overflow(first, second, &sum)) {
        return false;
    }
    int64_t common = common_factor(sum, shared);
    result->numerator = without(sum, common);
    return !__builtin_mul_overflow(left_rest, without(right.denominator, common),
                                   &result->denominator);
}

static bool multiply_words(MossRat *result, MossRat left, MossRat right) {
    int64_t down = common_factor(left.numerator, right.denominator);
    int64_t up = common_factor(right.numerator, left.denominator);
    return !__builtin_mul_overflow(without(left.numerator, down), without(right.numerator, up),
                                   &result->numerator) &&
           !__builtin_mul_overflow(without(left.denominator, up), without(right.denominator, down),
                                   &result->denominator);
}

static bool can_negate_word(const MossRat *value) {
    return rat_is_small(value) && value->numerator != INT64_MIN;
}

static void check_divisor(const MossRat *divisor, MossSite site) {
    if (rat_is_small(divisor) && divisor->numerator == 0) {
        moss_rt_panic_arithmetic(MOSS_PANIC_DIVISION_BY_ZERO, site);
    }
}

// Each operator's slower cases are out of line, so that the quick ones do not pay for their
// registers.
__attribute__((noinline)) static void add_long(MossRat *result, const MossRat *left,
                                               const MossRat *right, uint32_t moved) {
    if (shortcut_add(result, left, right, moved)) return;
    if (are_big_wholes(left, right)) {
        moss_whole_add(result, left, right, moved, false);
    } else {
        on_limbs(result, left, right, moved, moss_ratio_add);
    }
}

__attribute__((noinline)) static void add_small(MossRat *result, const MossRat *left,
                                                const MossRat *right) {
    if (!add_words(result, *left, *right)) add_long(result, left, right, 0);
}

void moss_rt_rat_add(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved) {
    if (are_small(left, right)) {
        add_small(result, left, right);
    } else {
        add_long(result, left, right, moved);
    }
}

void moss_rt_rat_subtract(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved) {
    if (rat_is_small(left) && can_negate_word(right) &&
        add_words(result, *left, rat_small(-right->numerator, right->denominator))) {
        return;
    }
    if (are_big_wholes(left, right)) {
        moss_whole_add(result, left, right, moved, true);
    } else {
        on_limbs(result, left, right, moved, moss_ratio_subtract);
    }
}

__attribute__((noinline)) static void multiply_others(MossRat *result, const MossRat *left,
                                                      const MossRat *right, uint32_t moved) {
    if (are_small(left, right) && multiply_words(result, *left, *right)) return;
    on_limbs(result, left, right, moved, moss_ratio_multiply);
}

// Modular arithmetic overflows a word at every product, so that goes straight to its cell too.
void moss_rt_rat_multiply(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved) {
    if (shortcut_multiply(result, left, right, moved & MOSS_LEFT_IS_MOVED) ||
        shortcut_multiply(result, right, left, moved & MOSS_RIGHT_IS_MOVED)) {
        return;
    }
    int64_t product;
    if (are_whole(left, right) &&
        (!are_small(left, right) ||
         __builtin_mul_overflow(left->numerator, right->numerator, &product))) {
        moss_whole_multiply(result, left, right, moved);
    } else {
        multiply_others(result, left, right, moved);
    }
}

// Between words that differ by this factor, a division saves more rounds of a gcd than it costs.
enum { LOPSIDED_RATIO = 64 };

// One division gives an exact quotient, and is otherwise the first step of the gcd.
static MossRat divide_whole_words(int64_t dividend, int64_t divisor) {
    if (dividend == 1) return rat_small(1, divisor);
    uint64_t rest = word_magnitude(dividend % divisor);
    if (rest == 0) return rat_small(dividend / divisor, 1);
    bool is_lopsided = rest < (uint64_t)divisor / LOPSIDED_RATIO;
    int64_t common = (int64_t)(is_lopsided ? word_gcd(rest, (uint64_t)divisor)
                                           : word_binary_gcd(rest, (uint64_t)divisor));
    return rat_small(without(dividend, common), without(divisor, common));
}

__attribute__((noinline)) static void divide_others(MossRat *result, const MossRat *left,
                                                    const MossRat *right, uint32_t moved,
                                                    MossSite site) {
    check_divisor(right, site);
    if (left->denominator == 1 && right->denominator == 1 && right->numerator > 0) {
        *result = divide_whole_words(left->numerator, right->numerator);
        return;
    }
    if (rat_is_small(left) && can_negate_word(right)) {
        int64_t sign = right->numerator < 0 ? -1 : 1;
        MossRat inverse = rat_small(sign * right->denominator, sign * right->numerator);
        if (multiply_words(result, *left, inverse)) return;
    }
    if (are_whole(left, right) && moss_whole_divide_exactly(result, left, right, moved)) return;
    on_limbs(result, left, right, moved, moss_ratio_divide);
}

void moss_rt_rat_divide(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                        MossSite site) {
    if (!shortcut_divide(result, left, right, moved))
        divide_others(result, left, right, moved, site);
}

void moss_rt_rat_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                           uint32_t moved, MossSite site) {
    if (shortcut_remainder(result, left, right, moved)) return;
    check_divisor(right, site);
    if (left->denominator == 1 && right->denominator == 1 && can_negate_word(left)) {
        *result = rat_small(left->numerator % right->numerator, 1);
    } else if (are_whole(left, right)) {
        moss_whole_remainder(result, left, right, moved);
    } else {
        on_limbs(result, left, right, moved, moss_ratio_remainder);
    }
}

static bool quotient_of_words(MossRat *result, MossRat left, MossRat right, MossRounding rounding) {
    int64_t dividend;
    int64_t divisor;
    if (__builtin_mul_overflow(left.numerator, right.denominator, &dividend) ||
        __builtin_mul_overflow(right.numerator, left.denominator, &divisor) ||
        dividend == INT64_MIN) {
        return false;
    }
    bool is_negative = (dividend < 0) != (divisor < 0);
    uint64_t rest = word_magnitude(dividend % divisor);
    *result = rat_small(dividend / divisor, 1);
    if (rest != 0 && rounds_away(rounding, is_negative, 2 * rest >= word_magnitude(divisor))) {
        result->numerator += is_negative ? -1 : 1;
    }
    return true;
}

__attribute__((noinline)) static void quotient_of_limbs(MossRat *result, const MossRat *left,
                                                        const MossRat *right,
                                                        MossRounding rounding) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio dividend = moss_ratio_view(&scratch, left);
    Ratio divisor = moss_ratio_view(&scratch, right);
    Ratio quotient = moss_ratio_quotient(&scratch, &dividend, &divisor, rounding);
    moss_ratio_finish(result, &scratch, &quotient);
}

void moss_rt_rat_quotient(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved, MossSite site, uint32_t rounding) {
    check_divisor(right, site);
    if (are_small(left, right) && quotient_of_words(result, *left, *right, rounding)) return;
    if (are_big_wholes(left, right) && moss_whole_quotient(result, left, right, moved, rounding))
        return;
    quotient_of_limbs(result, left, right, rounding);
    rat_release_moved(left, right, moved);
}

void moss_rt_rat_gcd(MossRat *result, const MossRat *left, const MossRat *right) {
    if (left->denominator == 1 && right->denominator == 1 && can_negate_word(left) &&
        can_negate_word(right)) {
        uint64_t common =
            word_gcd(word_magnitude(left->numerator), word_magnitude(right->numerator));
        *result = rat_small((int64_t)common, 1);
    } else {
        on_limbs(result, left, right, 0, moss_ratio_gcd);
    }
}

__attribute__((noinline)) static int32_t compare_limbs(const MossRat *left, const MossRat *right) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio first = moss_ratio_view(&scratch, left);
    Ratio second = moss_ratio_view(&scratch, right);
    int32_t order = moss_ratio_compare(&scratch, &first, &second);
    moss_scratch_end(&scratch);
    return order;
}

int32_t moss_rt_rat_compare(const MossRat *left, const MossRat *right) {
    if (!are_small(left, right)) {
        return are_whole(left, right) ? moss_whole_compare(left, right)
                                      : compare_limbs(left, right);
    }
    __int128 first = (__int128)left->numerator * right->denominator;
    __int128 second = (__int128)right->numerator * left->denominator;
    return (first > second) - (first < second);
}
