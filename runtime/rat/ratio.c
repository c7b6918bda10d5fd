// Arithmetic on ratios of any size. Common factors are cancelled before multiplying, as Knuth shows
// in volume 2, section 4.5.1, which keeps each gcd as small as it can be.
#include "runtime/rat/ratio.h"

typedef struct {
    Natural left;
    Natural right;
    Natural common;
} Cancelled;

// The first step of a gcd is a division. Taken here, it settles an exact quotient with no gcd.
static Cancelled cancel(Scratch *scratch, Natural left, Natural right) {
    if (natural_is_one(left) || natural_is_one(right)) return (Cancelled){left, right, natural_one};
    Natural common;
    if (left.size >= right.size && right.size > 1) {
        Division division = moss_natural_divide(scratch, left, right);
        if (division.remainder.size == 0) return (Cancelled){division.quotient, natural_one, right};
        common = moss_natural_gcd(scratch, right, division.remainder);
    } else {
        common = moss_natural_gcd(scratch, left, right);
    }
    return (Cancelled){
        .left = moss_natural_divide_exactly(scratch, left, common),
        .right = moss_natural_divide_exactly(scratch, right, common),
        .common = common,
    };
}

// Adds two signed numbers, leaving the sign of the sum in place of the first's.
static Natural add_signed(Scratch *scratch, Natural left, bool *is_negative, Natural right,
                          bool right_is_negative) {
    if (*is_negative == right_is_negative) return moss_natural_add(scratch, left, right);
    if (natural_compare(left, right) >= 0) return moss_natural_subtract(scratch, left, right);
    *is_negative = right_is_negative;
    return moss_natural_subtract(scratch, right, left);
}

Ratio moss_ratio_add(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Cancelled bottoms = cancel(scratch, left->denominator, right->denominator);
    Natural first = moss_natural_multiply(scratch, left->numerator, bottoms.right);
    Natural second = moss_natural_multiply(scratch, right->numerator, bottoms.left);
    bool is_negative = left->is_negative;
    Natural sum = add_signed(scratch, first, &is_negative, second, right->is_negative);

    // Only a factor that the denominators share can also divide the sum.
    Natural common = moss_natural_gcd(scratch, sum, bottoms.common);
    if (natural_is_one(common)) {
        return (Ratio){is_negative, sum,
                       moss_natural_multiply(scratch, left->denominator, bottoms.right)};
    }
    Natural rest = moss_natural_divide_exactly(scratch, right->denominator, common);
    return (Ratio){
        .is_negative = is_negative,
        .numerator = moss_natural_divide_exactly(scratch, sum, common),
        .denominator = moss_natural_multiply(scratch, bottoms.left, rest),
    };
}

Ratio moss_ratio_subtract(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Ratio negated = {!right->is_negative, right->numerator, right->denominator};
    return moss_ratio_add(scratch, left, &negated);
}

Ratio moss_ratio_multiply(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Cancelled down = {.left = left->numerator, .right = right->denominator};
    Cancelled up = {.left = right->numerator, .right = left->denominator};
    // A square has nothing to cancel.
    if (!natural_is_same(down.left, up.left) || !natural_is_same(down.right, up.right)) {
        down = cancel(scratch, down.left, down.right);
        up = cancel(scratch, up.left, up.right);
    }
    return (Ratio){
        .is_negative = left->is_negative != right->is_negative,
        .numerator = moss_natural_multiply(scratch, down.left, up.left),
        .denominator = moss_natural_multiply(scratch, down.right, up.right),
    };
}

Ratio moss_ratio_divide(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Ratio inverse = {right->is_negative, right->denominator, right->numerator};
    return moss_ratio_multiply(scratch, left, &inverse);
}

// Over a common denominator, this is the remainder of the numerators.
Ratio moss_ratio_remainder(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Cancelled bottoms = cancel(scratch, left->denominator, right->denominator);
    Natural dividend = moss_natural_multiply(scratch, left->numerator, bottoms.right);
    Natural divisor = moss_natural_multiply(scratch, right->numerator, bottoms.left);
    Natural remainder = moss_natural_divide(scratch, dividend, divisor).remainder;
    // Taking away a whole number leaves a ratio in lowest terms.
    if (natural_is_one(right->denominator)) {
        return (Ratio){left->is_negative, remainder, left->denominator};
    }
    Natural denominator = moss_natural_multiply(scratch, left->denominator, bottoms.right);
    Cancelled lowest = cancel(scratch, remainder, denominator);
    return (Ratio){left->is_negative, lowest.left, lowest.right};
}

// The quotient is never brought to lowest terms. To the nearest, `a / b` is `(2a + b) / 2b` cut
// off.
Ratio moss_ratio_quotient(Scratch *scratch, const Ratio *left, const Ratio *right,
                          MossRounding rounding) {
    bool is_negative = left->is_negative != right->is_negative;
    Natural dividend = moss_natural_multiply(scratch, left->numerator, right->denominator);
    Natural divisor = moss_natural_multiply(scratch, right->numerator, left->denominator);
    if (rounding == MOSS_ROUND_TO_NEAREST) {
        dividend =
            moss_natural_add(scratch, moss_natural_add(scratch, dividend, dividend), divisor);
        divisor = moss_natural_add(scratch, divisor, divisor);
    }
    Quotient quotient = moss_natural_quotient(scratch, dividend, divisor);
    if (!quotient.is_exact && rounds_away(rounding, is_negative, false)) {
        quotient.value = moss_natural_add(scratch, quotient.value, natural_one);
    }
    return (Ratio){is_negative, quotient.value, natural_one};
}

// The gcd of the numerators, over the least common multiple of the denominators.
Ratio moss_ratio_gcd(Scratch *scratch, const Ratio *left, const Ratio *right) {
    Cancelled bottoms = cancel(scratch, left->denominator, right->denominator);
    return (Ratio){
        .numerator = moss_natural_gcd(scratch, left->numerator, right->numerator),
        .denominator = moss_natural_multiply(scratch, left->denominator, bottoms.right),
    };
}

static int32_t compare_magnitudes(Scratch *scratch, const Ratio *left, const Ratio *right) {
    if (left->numerator.size == 0 || right->numerator.size == 0 ||
        natural_compare(left->denominator, right->denominator) == 0) {
        return natural_compare(left->numerator, right->numerator);
    }
    // The lengths of the cross products are known to within a bit.
    int64_t lead = natural_bit_length(left->numerator) + natural_bit_length(right->denominator) -
                   natural_bit_length(right->numerator) - natural_bit_length(left->denominator);
    if (lead > 1 || lead < -1) return lead > 0 ? 1 : -1;
    return natural_compare(moss_natural_multiply(scratch, left->numerator, right->denominator),
                           moss_natural_multiply(scratch, right->numerator, left->denominator));
}

int32_t moss_ratio_compare(Scratch *scratch, const Ratio *left, const Ratio *right) {
    int32_t sign = left->is_negative ? -1 : 1;
    if (left->is_negative != right->is_negative) return sign;
    return sign * compare_magnitudes(scratch, left, right);
}
