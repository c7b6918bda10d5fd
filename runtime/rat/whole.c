// Whole ratios as big integers. There is nothing to cancel, so each result is written straight into
// its cell. That is an operand's own cell if the caller has moved the last count of it here and it
// has room, so a loop of `&total += term` allocates only when the total outgrows its spare limbs.
//
// Invariant: a cell has at most about twice the limbs that its value needs.
#include "runtime/rat/whole.h"

// A number that outgrows its cell gets this fraction more than it needs, and a few limbs besides.
enum { GROWTH_DIVISOR = 8, GROWTH_LIMBS = 2, TOLERATED_LIMBS = 8 };

// The helpers that take a Whole are always inlined, which keeps it in registers.
#define INLINE __attribute__((always_inline)) static inline

typedef struct {
    Natural magnitude; // Zero is one limb.
    bool is_negative;
    MossBigRat *owned; // A cell of which this operation has a count to give up, or NULL.
} Whole;

// The magnitude of a small value is kept in `word`.
INLINE Whole view(const MossRat *value, bool is_moved, Limb *word) {
    if (rat_is_small(value)) {
        *word = word_magnitude(value->numerator);
        return (Whole){{word, 1}, value->numerator < 0, NULL};
    }
    MossBigRat *big = value->big;
    return (Whole){big_numerator(big), big->numerator_size < 0, is_moved ? big : NULL};
}

// Field by field, since a copy of the whole would take the padding through memory.
INLINE void swap(Whole *first, Whole *second) {
    Whole held = {first->magnitude, first->is_negative, first->owned};
    first->magnitude = second->magnitude;
    first->is_negative = second->is_negative;
    first->owned = second->owned;
    second->magnitude = held.magnitude;
    second->is_negative = held.is_negative;
    second->owned = held.owned;
}

INLINE bool is_unique(Whole whole) {
    return whole.owned != NULL && whole.owned->cell.count == 1;
}

__attribute__((noinline)) static MossBigRat *new_cell(size_t size, bool is_growing) {
    return big_new(size + (is_growing ? (size / GROWTH_DIVISOR) + GROWTH_LIMBS : 1));
}

// Gives a cell for a result of `size` limbs that may be written over this operand.
INLINE MossBigRat *cell_over(Whole *whole, size_t size) {
    MossBigRat *cell = whole->owned;
    if (!is_unique(*whole) || cell->capacity < size) return new_cell(size, is_unique(*whole));
    whole->owned = NULL;
    return cell;
}

INLINE void release_both(Whole first, Whole second) {
    if (first.owned != NULL) big_release(first.owned);
    if (second.owned != NULL) big_release(second.owned);
}

static inline MossRat copy_of(Natural magnitude, bool is_negative) {
    if (fits_small(magnitude, is_negative)) {
        return rat_small(signed_word(magnitude, is_negative), 1);
    }
    MossBigRat *cell = new_cell(magnitude.size, false);
    __builtin_memcpy(cell->limbs, magnitude.limbs, magnitude.size * sizeof(Limb));
    return rat_big(cell, magnitude.size, is_negative);
}

__attribute__((noinline)) static MossRat moved_out_of(MossBigRat *cell, size_t size,
                                                      bool is_negative) {
    MossRat value = copy_of((Natural){cell->limbs, size}, is_negative);
    moss_rt_rat_free(cell);
    return value;
}

// Makes a value of the `size` limbs that have been written to a cell.
INLINE MossRat value_in(MossBigRat *cell, size_t size, bool is_negative) {
    Natural magnitude = natural_of(cell->limbs, size);
    bool is_too_roomy = cell->capacity > (2 * magnitude.size) + TOLERATED_LIMBS;
    if (is_too_roomy || fits_small(magnitude, is_negative)) {
        return moved_out_of(cell, magnitude.size, is_negative);
    }
    return rat_big(cell, magnitude.size, is_negative);
}

void moss_whole_add(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                    bool negates_right) {
    Limb words[2];
    Whole larger = view(left, moved & MOSS_LEFT_IS_MOVED, &words[0]);
    Whole smaller = view(right, moved & MOSS_RIGHT_IS_MOVED, &words[1]);
    smaller.is_negative ^= negates_right;
    bool adds = larger.is_negative == smaller.is_negative;
    if (adds ? larger.magnitude.size < smaller.magnitude.size
             : natural_compare(larger.magnitude, smaller.magnitude) < 0) {
        swap(&larger, &smaller);
    }
    size_t size = larger.magnitude.size;
    MossBigRat *cell =
        is_unique(larger) ? cell_over(&larger, size + adds) : cell_over(&smaller, size + adds);
    if (adds) {
        Limb carry =
            natural_add_or_subtract(cell->limbs, larger.magnitude, smaller.magnitude, true);
        cell->limbs[size] = carry;
        size += (size_t)carry;
    } else {
        natural_add_or_subtract(cell->limbs, larger.magnitude, smaller.magnitude, false);
    }
    *result = value_in(cell, size, larger.is_negative);
    release_both(larger, smaller);
}

void moss_whole_multiply(MossRat *result, const MossRat *left, const MossRat *right,
                         uint32_t moved) {
    Limb words[2];
    Whole longer = view(left, moved & MOSS_LEFT_IS_MOVED, &words[0]);
    Whole shorter = view(right, moved & MOSS_RIGHT_IS_MOVED, &words[1]);
    if (longer.magnitude.size < shorter.magnitude.size) swap(&longer, &shorter);
    size_t size = longer.magnitude.size + shorter.magnitude.size;
    MossBigRat *cell;
    if (shorter.magnitude.size > 1) {
        cell = new_cell(size, false);
        moss_natural_multiply_into(cell->limbs, longer.magnitude, shorter.magnitude);
    } else {
        cell = cell_over(&longer, size);
        moss_limbs_multiply(cell->limbs, longer.magnitude, shorter.magnitude);
    }
    *result = value_in(cell, size, longer.is_negative != shorter.is_negative);
    release_both(longer, shorter);
}

__attribute__((noinline)) static void long_remainder(Limb *remainder, Natural dividend,
                                                     Natural divisor) {
    Scratch scratch;
    scratch_begin(&scratch);
    Limb *quotient = scratch_limbs(&scratch, dividend.size - divisor.size + 1);
    moss_limbs_divide(quotient, remainder, dividend, divisor);
    moss_scratch_end(&scratch);
}

void moss_whole_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved) {
    Limb words[2];
    Whole dividend = view(left, moved & MOSS_LEFT_IS_MOVED, &words[0]);
    Whole divisor = view(right, moved & MOSS_RIGHT_IS_MOVED, &words[1]);
    size_t size = divisor.magnitude.size;
    if (size == 1) {
        Limb rest = natural_remainder_by_limb(dividend.magnitude, divisor.magnitude.limbs[0]);
        *result = copy_of((Natural){&rest, 1}, dividend.is_negative);
    } else if (natural_compare(dividend.magnitude, divisor.magnitude) < 0) {
        *result = rat_retain(left);
    } else {
        MossBigRat *cell = cell_over(&dividend, size);
        long_remainder(cell->limbs, dividend.magnitude, divisor.magnitude);
        *result = value_in(cell, size, dividend.is_negative);
    }
    release_both(dividend, divisor);
}

bool moss_whole_quotient(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                         MossRounding rounding) {
    Limb words[2];
    Whole dividend = view(left, moved & MOSS_LEFT_IS_MOVED, &words[0]);
    Whole divisor = view(right, moved & MOSS_RIGHT_IS_MOVED, &words[1]);
    if (rat_is_small(left) || divisor.magnitude.size > 1) return false;
    Limb limb = divisor.magnitude.limbs[0];
    if (limb == 1 && !divisor.is_negative) {
        *result = rat_retain(left);
    } else {
        // A quotient that is rounded away from zero is still no longer than the dividend.
        size_t size = dividend.magnitude.size;
        bool is_negative = dividend.is_negative != divisor.is_negative;
        MossBigRat *cell = cell_over(&dividend, size);
        Limb rest;
        moss_limbs_divide(cell->limbs, &rest, dividend.magnitude, divisor.magnitude);
        if (rest != 0 && rounds_away(rounding, is_negative, rest >= limb - rest)) {
            moss_limbs_add(cell->limbs, (Natural){cell->limbs, size}, natural_one);
        }
        *result = value_in(cell, size, is_negative);
    }
    release_both(dividend, divisor);
    return true;
}

bool moss_whole_divide_exactly(MossRat *result, const MossRat *left, const MossRat *right,
                               uint32_t moved) {
    Limb words[2];
    Whole dividend = view(left, moved & MOSS_LEFT_IS_MOVED, &words[0]);
    Whole divisor = view(right, moved & MOSS_RIGHT_IS_MOVED, &words[1]);
    if (rat_is_small(left) || divisor.magnitude.size > 1) return false;
    size_t size = dividend.magnitude.size;
    MossBigRat *cell = cell_over(&dividend, size);
    if (!moss_natural_try_dividing(cell->limbs, dividend.magnitude, divisor.magnitude.limbs[0])) {
        if (cell != left->big) moss_rt_rat_free(cell);
        return false;
    }
    *result = value_in(cell, size, dividend.is_negative != divisor.is_negative);
    release_both(dividend, divisor);
    return true;
}

int32_t moss_whole_compare(const MossRat *left, const MossRat *right) {
    Limb words[2];
    Whole first = view(left, false, &words[0]);
    Whole second = view(right, false, &words[1]);
    int32_t sign = first.is_negative ? -1 : 1;
    if (first.is_negative != second.is_negative) return sign;
    return sign * natural_compare(first.magnitude, second.magnitude);
}
