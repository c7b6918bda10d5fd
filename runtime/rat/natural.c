// Sizes results and settles the easy cases, so that the limb routines see only real work.
#include "runtime/rat/natural.h"

static void put_longer_first(Natural *left, Natural *right) {
    if (left->size >= right->size) return;
    Natural longer = *right;
    *right = *left;
    *left = longer;
}

Natural moss_natural_add(Scratch *scratch, Natural left, Natural right) {
    put_longer_first(&left, &right);
    if (right.size == 0) return left;
    Limb *sum = scratch_limbs(scratch, left.size + 1);
    sum[left.size] = moss_limbs_add(sum, left, right);
    return natural_of(sum, left.size + 1);
}

Natural moss_natural_subtract(Scratch *scratch, Natural larger, Natural smaller) {
    if (smaller.size == 0) return larger;
    Limb *difference = scratch_limbs(scratch, larger.size);
    moss_limbs_subtract(difference, larger, smaller);
    return natural_of(difference, larger.size);
}

static Natural without_low_zeros(Natural value, Limb **product) {
    for (; value.limbs[0] == 0; value = natural_above(value, 1)) *(*product)++ = 0;
    return value;
}

void moss_natural_multiply_into(Limb *product, Natural left, Natural right) {
    left = without_low_zeros(left, &product);
    right = without_low_zeros(right, &product);
    put_longer_first(&left, &right);
    moss_limbs_multiply(product, left, right);
}

Natural moss_natural_multiply(Scratch *scratch, Natural left, Natural right) {
    put_longer_first(&left, &right);
    if (right.size == 0 || natural_is_one(left)) return right;
    if (natural_is_one(right)) return left;
    Limb *product = scratch_limbs(scratch, left.size + right.size);
    moss_natural_multiply_into(product, left, right);
    return natural_of(product, left.size + right.size);
}

static Natural quotient_of(Scratch *scratch, Natural dividend, Natural divisor, Limb *remainder) {
    size_t size = dividend.size - divisor.size + 1;
    Limb *quotient = scratch_limbs(scratch, size);
    moss_limbs_divide(quotient, remainder, dividend, divisor);
    return natural_of(quotient, size);
}

Division moss_natural_divide(Scratch *scratch, Natural dividend, Natural divisor) {
    Natural zero = {dividend.limbs, 0};
    if (dividend.size < divisor.size) return (Division){zero, dividend};
    if (natural_is_one(divisor)) return (Division){dividend, zero};
    Limb *remainder = scratch_limbs(scratch, divisor.size);
    Natural quotient = quotient_of(scratch, dividend, divisor, remainder);
    return (Division){quotient, natural_of(remainder, divisor.size)};
}

// A short quotient depends only on the top limbs. Putting the others back takes less than the
// quotient from the remainder of those top limbs, so if that remainder is the larger, the quotient
// stands. Otherwise the division is exact or very nearly so, and has to be done in full.
Quotient moss_natural_quotient(Scratch *scratch, Natural dividend, Natural divisor) {
    size_t deciding = dividend.size - divisor.size + 3;
    if (dividend.size >= divisor.size && divisor.size > 2 * deciding) {
        size_t ignored = divisor.size - deciding;
        Division top = moss_natural_divide(scratch, natural_above(dividend, ignored),
                                           natural_above(divisor, ignored));
        if (natural_compare(top.remainder, top.quotient) > 0)
            return (Quotient){top.quotient, false};
    }
    Division division = moss_natural_divide(scratch, dividend, divisor);
    return (Quotient){division.quotient, division.remainder.size == 0};
}

Natural moss_natural_divide_exactly(Scratch *scratch, Natural dividend, Natural divisor) {
    if (dividend.size == 0 || natural_is_one(divisor)) return dividend;
    return quotient_of(scratch, dividend, divisor, NULL);
}

// Newton's method doubles the correct bits at each step, from the five of the first guess.
static Limb inverse_modulo_limb(Limb odd) {
    Limb inverse = (3 * odd) ^ 2;
    for (int bits = 5; bits < WORD_BITS; bits *= 2) inverse *= 2 - (odd * inverse);
    return inverse;
}

// Hensel's division works up from the lowest limb, and needs only multiplications. It finds the one
// number whose product with the divisor ends in the dividend's limbs. That is the quotient if
// nothing is carried beyond them, and otherwise multiplying gives the dividend back.
bool moss_natural_try_dividing(Limb *quotient, Natural dividend, Limb divisor) {
    int twos = __builtin_ctzll(divisor);
    Limb odd = divisor >> twos;
    if (dividend.limbs[0] >> twos << twos != dividend.limbs[0]) return false;
    if (odd == 1) {
        moss_limbs_divide(quotient, NULL, dividend, (Natural){&divisor, 1});
        return true;
    }
    Limb inverse = inverse_modulo_limb(odd);
    Limb carry = 0;
    for (size_t i = 0; i < dividend.size; i++) {
        Limb above = i + 1 < dividend.size ? dividend.limbs[i + 1] : 0;
        Limb limb = (dividend.limbs[i] >> twos) | (above << 1 << (WORD_BITS - 1 - twos));
        quotient[i] = (limb - carry) * inverse;
        carry = word_high((DoubleWord)quotient[i] * odd) + (limb < carry);
    }
    if (carry == 0) return true;
    DoubleWord product = 0;
    for (size_t i = 0; quotient == dividend.limbs && i < dividend.size; i++) {
        product = ((DoubleWord)quotient[i] * divisor) + word_high(product);
        quotient[i] = (Limb)product;
    }
    return false;
}

Natural moss_natural_gcd(Scratch *scratch, Natural left, Natural right) {
    put_longer_first(&left, &right);
    if (right.size == 0 || natural_is_one(left)) return left;
    if (natural_is_one(right)) return right;
    Limb *divisor = scratch_limbs(scratch, right.size);
    return (Natural){divisor, moss_limbs_gcd(divisor, left, right)};
}

Natural moss_natural_shift_left(Scratch *scratch, Natural value, uint64_t count) {
    size_t whole = (size_t)(count / WORD_BITS);
    Limb *shifted = scratch_limbs(scratch, whole + value.size + 1);
    __builtin_memset(shifted, 0, (whole + 1) * sizeof(Limb));
    for (size_t i = 0; i < value.size; i++) {
        DoubleWord spread = (DoubleWord)value.limbs[i] * ((Limb)1 << (count % WORD_BITS));
        shifted[whole + i] |= (Limb)spread;
        shifted[whole + i + 1] = word_high(spread);
    }
    return natural_of(shifted, whole + value.size + 1);
}
