// Moves ratios between their stored forms and the view that arithmetic works on.
#include "runtime/rat/ratio.h"

static size_t big_size(size_t limb_count) {
    return sizeof(MossBigRat) + (limb_count * sizeof(Limb));
}

static size_t numerator_size(const MossBigRat *big) {
    return (size_t)word_magnitude(big->numerator_size);
}

Ratio moss_ratio_view(Scratch *scratch, const MossRat *value) {
    if (rat_is_small(value)) {
        return (Ratio){
            .is_negative = value->numerator < 0,
            .numerator = natural_from_word(scratch, word_magnitude(value->numerator)),
            .denominator = natural_from_word(scratch, (uint64_t)value->denominator),
        };
    }
    const MossBigRat *big = value->big;
    return (Ratio){
        .is_negative = big->numerator_size < 0,
        .numerator = {big->limbs, numerator_size(big)},
        .denominator = {big->limbs + numerator_size(big), (size_t)big->denominator_size},
    };
}

static bool fits_word(Natural magnitude, bool is_negative) {
    return magnitude.size <= 1 && natural_low_word(magnitude) <= (uint64_t)INT64_MAX + is_negative;
}

static MossBigRat *new_big(const Ratio *value) {
    Natural top = value->numerator;
    Natural bottom = value->denominator;
    MossBigRat *big = moss_rt_allocate(big_size(top.size + bottom.size));
    big->cell = (MossCell){.count = 1};
    big->numerator_size = value->is_negative ? -(int32_t)top.size : (int32_t)top.size;
    big->denominator_size = (int32_t)bottom.size;
    __builtin_memcpy(big->limbs, top.limbs, top.size * sizeof(Limb));
    __builtin_memcpy(big->limbs + top.size, bottom.limbs, bottom.size * sizeof(Limb));
    return big;
}

void moss_ratio_finish(MossRat *result, Scratch *scratch, const Ratio *value) {
    if (fits_word(value->numerator, value->is_negative) && fits_word(value->denominator, false)) {
        uint64_t magnitude = natural_low_word(value->numerator);
        *result = rat_small((int64_t)(value->is_negative ? 0 - magnitude : magnitude),
                            (int64_t)natural_low_word(value->denominator));
    } else {
        *result = rat_small(0, 0);
        result->big = new_big(value);
    }
    moss_scratch_end(scratch);
}

void moss_rt_rat_free(MossBigRat *big) {
    moss_rt_free(big, big_size(numerator_size(big) + (size_t)big->denominator_size));
}
