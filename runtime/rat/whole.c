// Whole ratios as big integers. There is nothing to cancel, so each result is written straight into
// its cell. That is an operand's own cell if the caller has moved the last count of it here and it
// has room, so a loop of `&total += term` allocates only when the total outgrows its spare limbs.
//
// Invariant: a cell has at most about twice the limbs that its value needs.
#include "runtime/rat/whole.h"

// A number that outgrows its cell gets this fraction more than it needs, and a few limbs besides.
enum { GROWTH_DIVISOR = 8, GROWTH_LIMBS = 2, TOLERATED_LIMBS = 8 };

// An operand. The magnitude of a small one is `word`, so this cannot be copied.
typedef struct {
    Natural magnitude;
    bool is_negative;
    MossBigRat *owned; // A cell of which this operation has a count to give up, or NULL.
    Limb word;
} Whole;

static inline void view(Whole *whole, const MossRat *value, bool is_moved) {
    if (rat_is_small(value)) {
        whole->word = word_magnitude(value->numerator);
        whole->magnitude = (Natural){&whole->word, whole->word != 0};
        whole->is_negative = value->numerator < 0;
        whole->owned = NULL;
    } else {
        whole->magnitude = big_numerator(value->big);
        whole->is_negative = value->big->numerator_size < 0;
        whole->owned = is_moved ? value->big : NULL;
    }
}

static inline void view_both(Whole pair[2], const MossRat *left, const MossRat *right,
                             uint32_t moved) {
    view(&pair[0], left, moved & MOSS_LEFT_IS_MOVED);
    view(&pair[1], right, moved & MOSS_RIGHT_IS_MOVED);
}

static inline bool is_unique(const Whole *whole) {
    return whole->owned != NULL && whole->owned->cell.count == 1;
}

// Gives a cell for a result of `size` limbs that may be written over this operand.
static inline MossBigRat *cell_over(Whole *whole, size_t size) {
    if (!is_unique(whole)) return big_new(size + 1);
    MossBigRat *cell = whole->owned;
    if (cell->capacity < size) return big_new(size + (size / GROWTH_DIVISOR) + GROWTH_LIMBS);
    whole->owned = NULL;
    return cell;
}

static inline void release_both(const Whole pair[2]) {
    if (pair[0].owned != NULL) big_release(pair[0].owned);
    if (pair[1].owned != NULL) big_release(pair[1].owned);
}

static MossRat copy_of(Natural magnitude, bool is_negative) {
    if (fits_small(magnitude, is_negative))
        return rat_small(signed_word(magnitude, is_negative), 1);
    MossBigRat *cell = big_new(magnitude.size + 1);
    __builtin_memcpy(cell->limbs, magnitude.limbs, magnitude.size * sizeof(Limb));
    return rat_big(cell, magnitude.size, is_negative);
}

// Makes a value of the `size` limbs that have been written to a cell.
static inline MossRat value_in(MossBigRat *cell, size_t size, bool is_negative) {
    Natural magnitude = natural_of(cell->limbs, size);
    if (!fits_small(magnitude, is_negative) &&
        cell->capacity <= (2 * magnitude.size) + TOLERATED_LIMBS) {
        return rat_big(cell, magnitude.size, is_negative);
    }
    MossRat value = copy_of(magnitude, is_negative);
    moss_rt_rat_free(cell);
    return value;
}

void moss_whole_add(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                    bool negates_right) {
    Whole pair[2];
    view_both(pair, left, right, moved);
    pair[1].is_negative ^= negates_right;
    bool adds = pair[0].is_negative == pair[1].is_negative;
    bool right_leads = adds ? pair[0].magnitude.size < pair[1].magnitude.size
                            : natural_compare(pair[0].magnitude, pair[1].magnitude) < 0;
    Whole *larger = &pair[right_leads];
    Whole *smaller = &pair[!right_leads];
    // The limb routines take zero as one limb.
    for (int i = 0; i < 2; i++) pair[i].magnitude.size += pair[i].magnitude.size == 0;

    size_t size = larger->magnitude.size;
    MossBigRat *cell = cell_over(is_unique(larger) ? larger : smaller, size + adds);
    if (adds) {
        cell->limbs[size] = moss_limbs_add(cell->limbs, larger->magnitude, smaller->magnitude);
    } else {
        moss_limbs_subtract(cell->limbs, larger->magnitude, smaller->magnitude);
    }
    *result = value_in(cell, size + adds, larger->is_negative);
    release_both(pair);
}

void moss_whole_multiply(MossRat *result, const MossRat *left, const MossRat *right,
                         uint32_t moved) {
    Whole pair[2];
    view_both(pair, left, right, moved);
    bool right_leads = pair[0].magnitude.size < pair[1].magnitude.size;
    Whole *longer = &pair[right_leads];
    Natural factor = pair[!right_leads].magnitude;
    size_t size = longer->magnitude.size + factor.size;
    bool is_negative = pair[0].is_negative != pair[1].is_negative;
    if (factor.size == 0) {
        *result = rat_small(0, 1);
    } else if (factor.size == 1) {
        MossBigRat *cell = cell_over(longer, size);
        moss_limbs_multiply(cell->limbs, longer->magnitude, factor);
        *result = value_in(cell, size, is_negative);
    } else {
        MossBigRat *cell = big_new(size + 1);
        moss_natural_multiply_into(cell->limbs, longer->magnitude, factor);
        *result = value_in(cell, size, is_negative);
    }
    release_both(pair);
}

__attribute__((noinline)) static MossRat long_remainder(Whole *dividend, Natural divisor) {
    Scratch scratch;
    scratch_begin(&scratch);
    Limb *quotient = scratch_limbs(&scratch, dividend->magnitude.size - divisor.size + 1);
    MossBigRat *cell = cell_over(dividend, divisor.size);
    moss_limbs_divide(quotient, cell->limbs, dividend->magnitude, divisor);
    moss_scratch_end(&scratch);
    return value_in(cell, divisor.size, dividend->is_negative);
}

void moss_whole_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved) {
    Whole pair[2];
    view_both(pair, left, right, moved);
    Natural divisor = pair[1].magnitude;
    if (divisor.size == 1) {
        Limb rest = natural_remainder_by_limb(pair[0].magnitude, divisor.limbs[0]);
        *result = copy_of((Natural){&rest, 1}, pair[0].is_negative);
    } else if (natural_compare(pair[0].magnitude, divisor) < 0) {
        *result = rat_retain(left);
    } else {
        *result = long_remainder(&pair[0], divisor);
    }
    release_both(pair);
}

static bool divides_by_limb(const Whole pair[2]) {
    return pair[0].magnitude.size > 0 && pair[1].magnitude.size == 1;
}

// A quotient that is rounded away from zero is still no larger than the dividend, so it has room.
static MossRat quotient_by_limb(Whole pair[2], MossRounding rounding, bool is_exact) {
    size_t size = pair[0].magnitude.size;
    Limb divisor = pair[1].magnitude.limbs[0];
    bool is_negative = pair[0].is_negative != pair[1].is_negative;
    MossBigRat *cell = cell_over(&pair[0], size);
    Limb rest = 0;
    moss_limbs_divide(cell->limbs, is_exact ? NULL : &rest, pair[0].magnitude, pair[1].magnitude);
    if (rest != 0 && rounds_away(rounding, is_negative, rest >= divisor - rest)) {
        moss_limbs_add(cell->limbs, (Natural){cell->limbs, size}, natural_one);
    }
    return value_in(cell, size, is_negative);
}

bool moss_whole_quotient(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                         MossRounding rounding) {
    Whole pair[2];
    view_both(pair, left, right, moved);
    if (!divides_by_limb(pair)) return false;
    bool is_by_one = natural_is_one(pair[1].magnitude) && !pair[1].is_negative;
    *result = is_by_one ? rat_retain(left) : quotient_by_limb(pair, rounding, false);
    release_both(pair);
    return true;
}

bool moss_whole_divide_exactly(MossRat *result, const MossRat *left, const MossRat *right,
                               uint32_t moved) {
    Whole pair[2];
    view_both(pair, left, right, moved);
    if (!divides_by_limb(pair) ||
        natural_remainder_by_limb(pair[0].magnitude, pair[1].magnitude.limbs[0]) != 0) {
        return false;
    }
    *result = quotient_by_limb(pair, MOSS_ROUND_TOWARD_ZERO, true);
    release_both(pair);
    return true;
}

int32_t moss_whole_compare(const MossRat *left, const MossRat *right) {
    Whole pair[2];
    view_both(pair, left, right, 0);
    int32_t sign = pair[0].is_negative ? -1 : 1;
    if (pair[0].is_negative != pair[1].is_negative) return sign;
    return sign * natural_compare(pair[0].magnitude, pair[1].magnitude);
}
