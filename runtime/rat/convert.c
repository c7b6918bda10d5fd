// Converts ratios to and from other numbers, takes them apart, and hashes them.
#include "runtime/program.h"
#include "runtime/rat/storage.h"
#include "runtime/shared/ieee.h"
#include "runtime/shared/shared.h"

// A quotient is scaled to this many bits, or one more, before it is rounded to a float.
enum { QUOTIENT_BITS = 61 };

void moss_rt_rat_numerator(MossRat *result, const MossRat *value) {
    if (rat_is_whole(value)) {
        *result = rat_retain(value);
        return;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio ratio = moss_ratio_view(&scratch, value);
    ratio_finish_whole(result, &scratch, ratio.numerator, ratio.is_negative);
}

void moss_rt_rat_denominator(MossRat *result, const MossRat *value) {
    Scratch scratch;
    scratch_begin(&scratch);
    ratio_finish_whole(result, &scratch, moss_ratio_view(&scratch, value).denominator, false);
}

void moss_rt_rat_from_u64(MossRat *result, uint64_t value) {
    Scratch scratch;
    scratch_begin(&scratch);
    ratio_finish_whole(result, &scratch, natural_from_word(&scratch, value), false);
}

// Multiplies a ratio by a power of two, without reducing it.
static void scale(Scratch *scratch, Ratio *ratio, int64_t exponent) {
    Natural *part = exponent >= 0 ? &ratio->numerator : &ratio->denominator;
    *part = moss_natural_shift_left(scratch, *part, word_magnitude(exponent));
}

void moss_rt_rat_from_f64(MossRat *result, double value, MossSite site) {
    FloatParts parts = float_parts_64(value);
    if (!parts.is_finite) {
        moss_panic(parts.significand == 0 ? "infinity cannot be a `rat`" : "nan cannot be a `rat`",
                   site);
    }
    *result = rat_small(0, 1);
    if (parts.significand == 0) return;

    Scratch scratch;
    scratch_begin(&scratch);
    int twos = __builtin_ctzll(parts.significand);
    Ratio ratio = {parts.is_negative, natural_from_word(&scratch, parts.significand >> twos),
                   natural_one};
    scale(&scratch, &ratio, parts.exponent + twos);
    moss_ratio_finish(result, &scratch, &ratio);
}

uint64_t moss_rt_rat_to_bits(const MossRat *value, uint32_t absolute) {
    if (rat_is_small(value)) {
        int64_t whole = value->numerator / value->denominator;
        return absolute ? word_magnitude(whole) : (uint64_t)whole;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio ratio = moss_ratio_view(&scratch, value);
    uint64_t bits =
        natural_low_word(moss_natural_quotient(&scratch, ratio.numerator, ratio.denominator).value);
    moss_scratch_end(&scratch);
    return ratio.is_negative && !absolute ? 0 - bits : bits;
}

// The bits of the float nearest to `quotient * 2^exponent`, ties to even. The quotient is not zero.
static uint64_t round_to_float(uint64_t quotient, int64_t exponent, FloatFormat format) {
    int64_t least = float_least_exponent(format);
    int64_t length = quotient >> QUOTIENT_BITS != 0 ? QUOTIENT_BITS + 1 : QUOTIENT_BITS;
    int64_t dropped = length - (format.fraction_bits + 1);
    if (exponent + dropped < least) dropped = least - exponent;
    if (dropped >= WORD_BITS) return 0;

    uint64_t is_odd = (quotient >> dropped) & 1;
    uint64_t significand = (quotient + ((uint64_t)1 << (dropped - 1)) - 1 + is_odd) >> dropped;
    uint64_t field = (uint64_t)(exponent + dropped - least);
    uint64_t all_ones = ((uint64_t)1 << format.exponent_bits) - 1;
    if (field + 1 >= all_ones) return all_ones << format.fraction_bits;

    // The hidden bit, and any carry from rounding, add themselves to the exponent field.
    return (field << format.fraction_bits) + significand;
}

static uint64_t float_bits(const MossRat *value, FloatFormat format) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio ratio = moss_ratio_view(&scratch, value);
    int64_t exponent =
        natural_bit_length(ratio.numerator) - natural_bit_length(ratio.denominator) - QUOTIENT_BITS;
    scale(&scratch, &ratio, -exponent);
    Quotient scaled = moss_natural_quotient(&scratch, ratio.numerator, ratio.denominator);
    uint64_t quotient = natural_low_word(scaled.value) | !scaled.is_exact;
    moss_scratch_end(&scratch);

    uint64_t sign = (uint64_t)ratio.is_negative << (format.fraction_bits + format.exponent_bits);
    return sign | round_to_float(quotient, exponent, format);
}

// If both parts are floats already, the machine's division rounds just as we would.
static bool has_exact_parts(const MossRat *value, FloatFormat format) {
    uint64_t parts = word_magnitude(value->numerator) | (uint64_t)value->denominator;
    return rat_is_small(value) && word_bit_length(parts) <= format.fraction_bits + 1;
}

float moss_rt_rat_to_f32(const MossRat *value) {
    if (has_exact_parts(value, FLOAT_32)) {
        return (float)value->numerator / (float)value->denominator;
    }
    return (Float32){.bits = (uint32_t)float_bits(value, FLOAT_32)}.value;
}

double moss_rt_rat_to_f64(const MossRat *value) {
    if (has_exact_parts(value, FLOAT_64)) {
        return (double)value->numerator / (double)value->denominator;
    }
    return (Float64){.bits = float_bits(value, FLOAT_64)}.value;
}

uint64_t moss_rt_rat_hash(uint64_t state, const MossRat *value) {
    Scratch scratch;
    scratch_begin(&scratch);
    Ratio ratio = moss_ratio_view(&scratch, value);
    uint64_t hash =
        moss_hash_ratio(state, ratio.is_negative, ratio.numerator.limbs, ratio.numerator.size,
                        ratio.denominator.limbs, ratio.denominator.size);
    moss_scratch_end(&scratch);
    return hash;
}
