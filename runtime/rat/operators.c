// The operators of `rat`. Each tries machine words first, and starts again on limbs if an operand
// is big or a step overflows.
#include "runtime/rat/ratio.h"
#include "runtime/rat/word_gcd.h"

// Kept out of line, so that the fast paths have no large frame to set up.
__attribute__((noinline)) static void on_limbs(MossRat *result, const MossRat *left,
                                               const MossRat *right, RatioOperation operation) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio first = moss_ratio_view(&scratch, left);
    Ratio second = moss_ratio_view(&scratch, right);
    Ratio value = operation(&scratch, &first, &second);
    moss_ratio_finish(result, &scratch, &value);
}

static bool are_small(const MossRat *left, const MossRat *right) {
    return rat_is_small(left) && rat_is_small(right);
}

static int64_t common_factor(int64_t value, int64_t denominator) {
    return (int64_t)word_gcd(word_magnitude(value), (uint64_t)denominator);
}

// Most factors are 1, and a test costs less than a division.
static int64_t without(int64_t value, int64_t factor) {
    return factor == 1 ? value : value / factor;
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

void moss_rt_rat_add(MossRat *result, const MossRat *left, const MossRat *right) {
    if (are_small(left, right) && add_words(result, *left, *right)) return;
    on_limbs(result, left, right, moss_ratio_add);
}

void moss_rt_rat_subtract(MossRat *result, const MossRat *left, const MossRat *right) {
    if (rat_is_small(left) && can_negate_word(right) &&
        add_words(result, *left, rat_small(-right->numerator, right->denominator))) {
        return;
    }
    on_limbs(result, left, right, moss_ratio_subtract);
}

void moss_rt_rat_multiply(MossRat *result, const MossRat *left, const MossRat *right) {
    if (are_small(left, right) && multiply_words(result, *left, *right)) return;
    on_limbs(result, left, right, moss_ratio_multiply);
}

void moss_rt_rat_divide(MossRat *result, const MossRat *left, const MossRat *right, MossSite site) {
    check_divisor(right, site);
    if (rat_is_small(left) && can_negate_word(right)) {
        int64_t sign = right->numerator < 0 ? -1 : 1;
        MossRat inverse = rat_small(sign * right->denominator, sign * right->numerator);
        if (multiply_words(result, *left, inverse)) return;
    }
    on_limbs(result, left, right, moss_ratio_divide);
}

void moss_rt_rat_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                           MossSite site) {
    check_divisor(right, site);
    if (left->denominator == 1 && right->denominator == 1 && can_negate_word(left)) {
        *result = rat_small(left->numerator % right->numerator, 1);
    } else {
        on_limbs(result, left, right, moss_ratio_remainder);
    }
}

void moss_rt_rat_negate(MossRat *result, const MossRat *value) {
    if (can_negate_word(value)) {
        *result = rat_small(-value->numerator, value->denominator);
        return;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio negated = moss_ratio_view(&scratch, value);
    negated.is_negative = !negated.is_negative;
    moss_ratio_finish(result, &scratch, &negated);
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
    if (!are_small(left, right)) return compare_limbs(left, right);
    __int128 first = (__int128)left->numerator * right->denominator;
    __int128 second = (__int128)right->numerator * left->denominator;
    return (first > second) - (first < second);
}
