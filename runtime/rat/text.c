// Spells a ratio: as a fraction, or rounded to a number of decimal places.
#include "runtime/heap/heap.h"
#include "runtime/list.h"
#include "runtime/rat/storage.h"
#include "runtime/shared/shared.h"

// Appends the digits of `value`, with a point before the last `precision` of them.
static void append_digits(MossList *out, Natural value, size_t precision) {
    if (value.size <= 1) {
        char text[MOSS_NUMBER_TEXT_SIZE];
        size_t count = moss_integer_text(text, natural_low_word(value), false, 10, 1);
        str_append(out, text, moss_point_text(text, count, precision));
        return;
    }
    char *end = str_reserve(out, heap_size_of(value.size, LIMB_DIGITS) + precision + 2);
    out->length += (int64_t)moss_point_text(end, moss_limbs_decimal(end, value), precision);
}

static Natural power_of_ten(Scratch *scratch, int32_t exponent) {
    if (exponent == 0) return natural_one;
    Natural root = power_of_ten(scratch, exponent / 2);
    Natural square = moss_natural_multiply(scratch, root, root);
    if (exponent % 2 == 0) return square;
    return moss_natural_multiply(scratch, square, natural_from_word(scratch, 10));
}

// The magnitude times `10^precision`, to the nearest whole number, ties to even.
static Natural round_scaled(Scratch *scratch, const Ratio *ratio, int32_t precision) {
    Natural scaled =
        moss_natural_multiply(scratch, ratio->numerator, power_of_ten(scratch, precision));
    Division division = moss_natural_divide(scratch, scaled, ratio->denominator);
    Natural twice = moss_natural_add(scratch, division.remainder, division.remainder);
    int order = natural_compare(twice, ratio->denominator);
    bool rounds_up = order > 0 || (order == 0 && natural_low_word(division.quotient) % 2 == 1);
    return moss_natural_add(scratch, division.quotient, natural_from_word(scratch, rounds_up));
}

static void append_fraction(MossList *out, const Ratio *ratio) {
    append_digits(out, ratio->numerator, 0);
    if (natural_is_one(ratio->denominator)) return;
    str_append(out, "/", 1);
    append_digits(out, ratio->denominator, 0);
}

// A negative number that rounds to zero keeps its sign, as a float does.
void moss_rt_format_rat(MossList *out, const MossRat *value, int32_t precision) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio ratio = moss_ratio_view(&scratch, value);
    if (ratio.is_negative) str_append(out, "-", 1);
    if (precision < 0) {
        append_fraction(out, &ratio);
    } else {
        append_digits(out, round_scaled(&scratch, &ratio, precision), (size_t)precision);
    }
    moss_scratch_end(&scratch);
}
