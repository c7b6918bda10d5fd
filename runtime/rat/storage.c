// Moves ratios between their stored forms and the view that arithmetic works on.
#include "runtime/rat/storage.h"

Ratio moss_ratio_view(Scratch *scratch, const MossRat *value) {
    if (rat_is_small(value)) {
        return (Ratio){
            .is_negative = value->numerator < 0,
            .numerator = natural_from_word(scratch, word_magnitude(value->numerator)),
            .denominator = natural_from_word(scratch, (uint64_t)value->denominator),
        };
    }
    const MossBigRat *big = value->big;
    Natural top = big_numerator(big);
    Natural bottom = {big->limbs + top.size, (size_t)big->denominator_size};
    return (Ratio){big->numerator_size < 0, top, bottom.size == 0 ? natural_one : bottom};
}

static MossRat new_big(const Ratio *value) {
    Natural top = value->numerator;
    Natural bottom = value->denominator;
    MossBigRat *big = big_new(top.size + bottom.size);
    big->denominator_size = natural_is_one(bottom) ? 0 : (int32_t)bottom.size;
    __builtin_memcpy(big->limbs, top.limbs, top.size * sizeof(Limb));
    __builtin_memcpy(big->limbs + top.size, bottom.limbs, bottom.size * sizeof(Limb));
    return rat_big(big, top.size, value->is_negative);
}

void moss_ratio_finish(MossRat *result, Scratch *scratch, const Ratio *value) {
    if (fits_small(value->numerator, value->is_negative) && fits_small(value->denominator, false)) {
        *result = rat_small(signed_word(value->numerator, value->is_negative),
                            signed_word(value->denominator, false));
    } else {
        *result = new_big(value);
    }
    moss_scratch_end(scratch);
}

void moss_rt_rat_free(MossBigRat *big) {
    moss_rt_free(big, sizeof(MossBigRat) + ((size_t)big->capacity * sizeof(Limb)));
}
