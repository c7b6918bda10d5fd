// Adds, subtracts and multiplies limbs in plain C.
#include "runtime/rat/natural.h"

// Below this many limbs, long multiplication beats splitting the operands.
enum { KARATSUBA_THRESHOLD = 40 };

static Limb limb_at(Natural value, size_t index) {
    return index < value.size ? value.limbs[index] : 0;
}

// Unlike the interface, this allows the sum to be the left operand, and the right to be zero.
Limb moss_limbs_add(Limb *sum, Natural left, Natural right) {
    Limb carry = 0;
    for (size_t i = 0; i < left.size; i++) {
        DoubleWord total = (DoubleWord)left.limbs[i] + limb_at(right, i) + carry;
        sum[i] = (Limb)total;
        carry = word_high(total);
    }
    return carry;
}

void moss_limbs_subtract(Limb *difference, Natural left, Natural right) {
    Limb borrow = 0;
    for (size_t i = 0; i < left.size; i++) {
        DoubleWord total = (DoubleWord)left.limbs[i] - limb_at(right, i) - borrow;
        difference[i] = (Limb)total;
        borrow = word_high(total) & 1;
    }
}

static void multiply_long(Limb *product, Natural left, Natural right) {
    __builtin_memset(product, 0, left.size * sizeof(Limb));
    for (size_t row = 0; row < right.size; row++) {
        Limb factor = right.limbs[row];
        Limb carry = 0;
        for (size_t i = 0; i < left.size; i++) {
            DoubleWord total = ((DoubleWord)left.limbs[i] * factor) + product[row + i] + carry;
            product[row + i] = (Limb)total;
            carry = word_high(total);
        }
        product[row + left.size] = carry;
    }
}

static Natural low_part(Natural value, size_t size) {
    return natural_of(value.limbs, value.size < size ? value.size : size);
}

static Natural high_part(Natural value, size_t size) {
    if (value.size <= size) return (Natural){value.limbs, 0};
    return (Natural){value.limbs + size, value.size - size};
}

static void add_at(Limb *total, size_t size, size_t offset, Natural addend) {
    if (addend.size == 0) return;
    moss_limbs_add(total + offset, (Natural){total + offset, size - offset}, addend);
}

// Karatsuba's method: three products of half the size stand in for four.
static void multiply_split(Scratch *scratch, Limb *product, Natural left, Natural right) {
    size_t half = (left.size + 1) / 2;
    Natural left_low = low_part(left, half);
    Natural left_high = high_part(left, half);
    Natural right_low = low_part(right, half);
    Natural right_high = high_part(right, half);

    Natural low = moss_natural_multiply(scratch, left_low, right_low);
    Natural high = moss_natural_multiply(scratch, left_high, right_high);
    Natural all = moss_natural_multiply(scratch, moss_natural_add(scratch, left_low, left_high),
                                        moss_natural_add(scratch, right_low, right_high));
    Natural middle = moss_natural_subtract(scratch, all, moss_natural_add(scratch, low, high));

    size_t size = left.size + right.size;
    __builtin_memset(product, 0, size * sizeof(Limb));
    add_at(product, size, 0, low);
    add_at(product, size, half, middle);
    add_at(product, size, 2 * half, high);
}

void moss_limbs_multiply(Limb *product, Natural left, Natural right) {
    if (right.size < KARATSUBA_THRESHOLD) {
        multiply_long(product, left, right);
        return;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    multiply_split(&scratch, product, left, right);
    moss_scratch_end(&scratch);
}
