// The commonest steps on big whole numbers, without the set-up that whole.c needs for every mix of
// signs, sizes and owners. On a number of a few limbs that set-up costs more than the arithmetic.
// Each takes the operands of an operator, and returns false, having changed nothing, for any
// others.
#ifndef MOSS_RUNTIME_RAT_SHORTCUTS_H
#define MOSS_RUNTIME_RAT_SHORTCUTS_H

#include "runtime/rat/storage.h"

static inline bool is_positive_big_whole(const MossRat *value) {
    return !rat_is_small(value) && value->big->denominator_size == 0 &&
           value->big->numerator_size > 0;
}

static inline bool is_positive_word(const MossRat *value) {
    return value->denominator == 1 && value->numerator > 0;
}

// Whether the value is positive and whole, and may be changed in place and grow by a limb.
static inline bool can_grow_in_place(const MossRat *value, bool is_moved) {
    return is_moved && is_positive_big_whole(value) && value->big->cell.count == 1 &&
           value->big->capacity > (uint64_t)value->big->numerator_size;
}

static inline Natural positive_limbs(const MossRat *value) {
    return (Natural){value->big->limbs, (uint32_t)value->big->numerator_size};
}

// A small operand's numerator serves as its limb.
static inline Natural positive_word(const MossRat *value) {
    return (Natural){(const Limb *)&value->numerator, 1};
}

static inline bool shortcut_add(MossRat *result, const MossRat *left, const MossRat *right,
                                uint32_t moved) {
    if (!can_grow_in_place(left, moved & MOSS_LEFT_IS_MOVED)) return false;
    MossBigRat *cell = left->big;
    Natural total = positive_limbs(left);
    if (!is_positive_word(right) && !is_positive_big_whole(right)) return false;
    Natural term = rat_is_small(right) ? positive_word(right) : positive_limbs(right);
    if (term.size > total.size) return false;
    Limb carry = natural_add_or_subtract(cell->limbs, total, term, true);
    cell->limbs[total.size] = carry;
    *result = rat_big(cell, total.size + (size_t)carry, false);
    rat_release_moved(left, right, moved & MOSS_RIGHT_IS_MOVED);
    return true;
}

static inline bool shortcut_multiply(MossRat *result, const MossRat *value, const MossRat *factor,
                                     bool is_moved) {
    if (!is_positive_word(factor) || !can_grow_in_place(value, is_moved)) return false;
    MossBigRat *cell = value->big;
    Natural limbs = positive_limbs(value);
    moss_limbs_multiply(cell->limbs, limbs, positive_word(factor));
    *result = rat_big(cell, limbs.size + (cell->limbs[limbs.size] != 0), false);
    return true;
}

static inline bool shortcut_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                                      uint32_t moved) {
    if (!is_positive_word(right) || !is_positive_big_whole(left)) return false;
    *result = rat_small(
        (int64_t)natural_remainder_by_limb(positive_limbs(left), (Limb)right->numerator), 1);
    rat_release_moved(left, right, moved & MOSS_LEFT_IS_MOVED);
    return true;
}

// An exact division by a power of two, which leaves the number as many limbs as it had.
static inline bool shortcut_divide(MossRat *result, const MossRat *left, const MossRat *right,
                                   uint32_t moved) {
    if (!is_positive_word(right) || !can_grow_in_place(left, moved & MOSS_LEFT_IS_MOVED))
        return false;
    Natural value = positive_limbs(left);
    Limb divisor = (Limb)right->numerator;
    if (!limb_is_power_of_two(divisor) || (value.limbs[0] & (divisor - 1)) != 0 ||
        value.size == 1 || value.limbs[value.size - 1] < divisor) {
        return false;
    }
    *result = rat_big(left->big, value.size, false);
    moss_limbs_divide(left->big->limbs, NULL, value, positive_word(right));
    return true;
}

#endif
