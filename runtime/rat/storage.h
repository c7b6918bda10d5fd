// The two stored forms of a ratio, and the counts of the big one.
#ifndef MOSS_RUNTIME_RAT_STORAGE_H
#define MOSS_RUNTIME_RAT_STORAGE_H

#include "runtime/rat/ratio.h"

// A view borrows from the value and the scratch memory. `finish` stores a result in its one true
// form, and ends the scratch memory.
Ratio moss_ratio_view(Scratch *scratch, const MossRat *value);
void moss_ratio_finish(MossRat *result, Scratch *scratch, const Ratio *value);

static inline void ratio_finish_whole(MossRat *result, Scratch *scratch, Natural magnitude,
                                      bool is_negative) {
    moss_ratio_finish(result, scratch, &(Ratio){is_negative, magnitude, natural_one});
}

static inline bool rat_is_small(const MossRat *value) {
    return value->denominator != 0;
}

static inline bool rat_is_whole(const MossRat *value) {
    return rat_is_small(value) ? value->denominator == 1 : value->big->denominator_size == 0;
}

static inline MossRat rat_small(int64_t numerator, int64_t denominator) {
    return (MossRat){.numerator = numerator, .denominator = denominator};
}

static inline bool fits_small(Natural magnitude, bool is_negative) {
    return magnitude.size <= 1 && natural_low_word(magnitude) <= (uint64_t)INT64_MAX + is_negative;
}

static inline int64_t signed_word(Natural magnitude, bool is_negative) {
    return (int64_t)(is_negative ? 0 - natural_low_word(magnitude) : natural_low_word(magnitude));
}

static inline Natural big_numerator(const MossBigRat *big) {
    return (Natural){big->limbs, (size_t)word_magnitude(big->numerator_size)};
}

// A cell for a whole number, whose limbs are still to be written.
static inline MossBigRat *big_new(size_t capacity) {
    MossBigRat *big = moss_rt_allocate(sizeof(MossBigRat) + limbs_byte_count(capacity));
    *big = (MossBigRat){.cell = {.count = 1}, .capacity = capacity};
    return big;
}

static inline MossRat rat_big(MossBigRat *big, size_t numerator_size, bool is_negative) {
    big->numerator_size = is_negative ? -(int32_t)numerator_size : (int32_t)numerator_size;
    MossRat value = rat_small(0, 0);
    value.big = big;
    return value;
}

static inline void big_release(MossBigRat *big) {
    if (big->cell.count == 1) {
        moss_rt_rat_free(big);
    } else if (big->cell.count > 1) {
        big->cell.count--;
    }
}

static inline MossRat rat_retain(const MossRat *value) {
    if (!rat_is_small(value) && value->big->cell.count > 0) {
        value->big->cell.count = (int32_t)((uint32_t)value->big->cell.count + 1);
    }
    return *value;
}

static inline void rat_release_moved(const MossRat *left, const MossRat *right, uint32_t moved) {
    if (moved & MOSS_LEFT_IS_MOVED && !rat_is_small(left)) big_release(left->big);
    if (moved & MOSS_RIGHT_IS_MOVED && !rat_is_small(right)) big_release(right->big);
}

#endif
