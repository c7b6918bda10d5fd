// Multiplies limbs: by rows when an operand is short, by Karatsuba's method when both are long, and
// by a transform when they are very long. Inside this file, operands may have zeros on top.
#include "runtime/rat/natural.h"
#include "runtime/rat/portable/rows.h"
#include "runtime/rat/portable/transform.h"

// The lengths of the shorter operand from which each method wins.
enum { TRIANGLE_THRESHOLD = 8, KARATSUBA_THRESHOLD = 32, TRANSFORM_THRESHOLD = 1500 };

// Splitting n limbs needs 2n of working memory, and two more for each level of halving.
enum { WORK_MARGIN = 2 * WORD_BITS };

static void multiply(Limb *product, Natural left, Natural right, Limb *work);

static void multiply_by_rows(Limb *product, Natural left, Natural right) {
    product[left.size] = moss_row_multiply(product, left, right.limbs[0]);
    for (size_t i = 1; i < right.size; i++) {
        product[left.size + i] = moss_row_add_multiple(product + i, left, right.limbs[i]);
    }
}

// In a square each product of two different limbs comes twice, so half of them are enough.
static void square_by_triangle(Limb *square, Natural value) {
    size_t size = value.size;
    square[0] = 0;
    square[size] = moss_row_multiply(square + 1, natural_above(value, 1), value.limbs[0]);
    for (size_t i = 1; i < size; i++) {
        square[size + i] = moss_row_add_multiple(square + (2 * i) + 1, natural_above(value, i + 1),
                                                 value.limbs[i]);
    }
    Limb diagonal[2 * KARATSUBA_THRESHOLD];
    for (size_t i = 0; i < size; i++) {
        DoubleWord product = (DoubleWord)value.limbs[i] * value.limbs[i];
        diagonal[2 * i] = (Limb)product;
        diagonal[(2 * i) + 1] = word_high(product);
    }
    Natural whole = {square, 2 * size};
    moss_limbs_add(square, whole, whole);
    moss_limbs_add(square, whole, (Natural){diagonal, 2 * size});
}

// Writes the distance between a value's lowest `half` limbs and the rest, in `half` limbs, and
// returns whether the rest is the larger.
static bool subtract_halves(Limb *distance, Natural value, size_t half) {
    Natural bottom = natural_of(value.limbs, half);
    Natural top = natural_of(value.limbs + half, value.size - half);
    if (natural_compare(bottom, top) >= 0) {
        moss_limbs_subtract(distance, (Natural){value.limbs, half}, top);
        return false;
    }
    moss_limbs_subtract(distance, top, bottom);
    __builtin_memset(distance + top.size, 0, (half - top.size) * sizeof(Limb));
    return true;
}

// Three products of half the size stand in for four, since with halves a, b and c, d,
// ad + bc = ac + bd - (a - b)(c - d).
static void multiply_karatsuba(Limb *product, Natural left, Natural right, size_t half,
                               Limb *work) {
    size_t size = left.size + right.size;
    Limb *distances = work;
    work += 2 * half;
    Natural left_distance = {product, half};
    Natural right_distance = left_distance;
    bool is_negative = subtract_halves(product, left, half);
    if (natural_is_same(left, right)) {
        is_negative = false;
    } else {
        right_distance.limbs = product + half;
        is_negative ^= subtract_halves(product + half, right, half);
    }
    multiply(distances, left_distance, right_distance, work);
    multiply(product, (Natural){left.limbs, half}, (Natural){right.limbs, half}, work);
    multiply(product + (2 * half), natural_above(left, half), natural_above(right, half), work);

    Natural whole = {product, size};
    Natural middle = {work, (2 * half) + 1};
    work[2 * half] =
        moss_limbs_add(work, (Natural){product, 2 * half}, natural_above(whole, 2 * half));
    (is_negative ? moss_limbs_add : moss_limbs_subtract)(work, middle,
                                                         (Natural){distances, 2 * half});
    moss_limbs_add(product + half, natural_above(whole, half), natural_of(work, middle.size));
}

// For a right operand that is no longer than half of the left, which alone is split.
static void multiply_lopsided(Limb *product, Natural left, Natural right, size_t half, Limb *work) {
    Natural high = natural_above(left, half);
    bool is_high_longer = high.size >= right.size;
    multiply(product + half, is_high_longer ? high : right, is_high_longer ? right : high, work);
    __builtin_memcpy(work, product + half, right.size * sizeof(Limb));
    multiply(product, (Natural){left.limbs, half}, right, work + right.size);
    moss_limbs_add(product + half, (Natural){product + half, high.size + right.size},
                   (Natural){work, right.size});
}

static void multiply_short(Limb *product, Natural left, Natural right) {
    if (right.size >= TRIANGLE_THRESHOLD && natural_is_same(left, right)) {
        square_by_triangle(product, left);
    } else {
        multiply_by_rows(product, left, right);
    }
}

static void multiply(Limb *product, Natural left, Natural right, Limb *work) {
    size_t half = (left.size + 1) / 2;
    if (right.size < KARATSUBA_THRESHOLD) {
        multiply_short(product, left, right);
    } else if (right.size > half) {
        multiply_karatsuba(product, left, right, half, work);
    } else {
        multiply_lopsided(product, left, right, half, work);
    }
}

__attribute__((noinline)) static void multiply_with_work(Limb *product, Natural left,
                                                         Natural right) {
    Scratch scratch;
    scratch_begin(&scratch);
    if (right.size >= TRANSFORM_THRESHOLD) {
        moss_transform_multiply(&scratch, product, left, right);
    } else {
        multiply(product, left, right, scratch_limbs(&scratch, (2 * left.size) + WORK_MARGIN));
    }
    moss_scratch_end(&scratch);
}

void moss_limbs_multiply(Limb *product, Natural left, Natural right) {
    if (right.size < KARATSUBA_THRESHOLD) {
        multiply_short(product, left, right);
    } else {
        multiply_with_work(product, left, right);
    }
}
