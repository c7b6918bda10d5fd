// Multiplication by the number-theoretic transform. Before its carries, a product is the product of
// two polynomials whose coefficients are the limbs. The transform is a fast Fourier transform
// modulo a prime, and turns that into one multiplication for each coefficient:
//
//     [a0 a1 0 0], [b0 b1 0 0]   =>   [a0 b0,  a0 b1 + a1 b0,  a1 b1,  0]
//
// A coefficient is too large for one prime of a word, so the work is done modulo three, and the
// Chinese remainder theorem gives it back.
//
// Invariant: a coefficient is a sum of fewer than 2^32 products of two limbs, so it is below 2^160,
// and the product of the primes is above 2^185.
#include "runtime/rat/portable/transform.h"

#include "runtime/shared/word.h"

enum { PRIME_COUNT = 3 };

// In rising order. Each is one more than a multiple of 2^32, and so has roots of unity of that
// order, which are powers of any number that is not a square.
static const struct {
    Limb prime;
    Limb non_square;
} primes[PRIME_COUNT] = {
    {0x3fffffa000000001, 3}, {0x3fffffb400000001, 17}, {0x3fffffee00000001, 3}};

// Arithmetic modulo a prime, by Montgomery's method. A *scaled* number is that number times 2^64.
typedef struct {
    Limb prime;
    Limb inverse; // Of the prime, modulo 2^64.
    Limb one;     // Scaled once.
    Limb scale;   // One, scaled twice.
} Field;

static inline Limb minus(Field field, Limb left, Limb right) {
    Limb difference = left - right;
    Limb wrapped = difference + field.prime;
    return difference < wrapped ? difference : wrapped;
}

static inline Limb plus(Field field, Limb left, Limb right) {
    Limb sum = left + right;
    Limb wrapped = sum - field.prime;
    return sum < wrapped ? sum : wrapped;
}

// Divides the product by 2^64, so a scaled factor leaves the other as scaled or plain as it was.
// The left may be any limb.
static inline Limb times(Field field, Limb left, Limb right) {
    DoubleWord product = (DoubleWord)left * right;
    Limb multiple = (Limb)product * field.inverse;
    return minus(field, word_high(product), word_high((DoubleWord)multiple * field.prime));
}

static Field field_of(Limb prime) {
    // A prime of this form, 1 + k 2^32, has the inverse 1 - k 2^32.
    Field field = {.prime = prime, .inverse = 2 - prime, .one = (0 - prime) % prime};
    field.scale = field.one;
    for (int i = 0; i < WORD_BITS; i++) field.scale = plus(field, field.scale, field.scale);
    return field;
}

// Takes a plain base, and gives a scaled result.
static Limb power(Field field, Limb base, Limb exponent) {
    Limb result = field.one;
    for (base = times(field, base, field.scale); exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1) result = times(field, result, base);
        base = times(field, base, base);
    }
    return result;
}

static Limb reciprocal(Field field, Limb value) {
    return power(field, value, field.prime - 2);
}

// Lists scaled roots of unity in bit-reversed order, so that the squares of those at 2k and 2k + 1
// are the one at k and its negative.
static void list_roots(Field field, Limb *roots, size_t count, Limb non_square) {
    roots[0] = field.one;
    for (size_t known = 1; known < count; known *= 2) {
        Limb step = power(field, non_square, (field.prime - 1) / 4 / known);
        for (size_t i = 0; i < known; i++) roots[known + i] = times(field, roots[i], step);
    }
}

// Each round splits a polynomial modulo x^2h - r^2 into its remainders modulo x^h - r and x^h + r.
static void transform(Field field, Limb *values, size_t length, const Limb *roots, Natural number) {
    for (size_t i = 0; i < number.size; i++) values[i] = times(field, number.limbs[i], field.one);
    __builtin_memset(values + number.size, 0, (length - number.size) * sizeof(Limb));
    for (size_t half = length / 2; half > 0; half /= 2) {
        const Limb *next_root = roots;
        for (Limb *block = values; block < values + length; block += 2 * half) {
            Limb root = *next_root++;
            for (Limb *low = block; low < block + half; low++) {
                Limb turned = times(field, low[half], root);
                low[half] = minus(field, *low, turned);
                *low = plus(field, *low, turned);
            }
        }
    }
}

// Given the reciprocals of the roots, undoes the rounds, but leaves each value times the length.
static void transform_back(Field field, Limb *values, size_t length, const Limb *roots) {
    for (size_t half = 1; half < length; half *= 2) {
        const Limb *next_root = roots;
        for (Limb *block = values; block < values + length; block += 2 * half) {
            Limb root = *next_root++;
            for (Limb *low = block; low < block + half; low++) {
                Limb difference = *low + field.prime - low[half];
                *low = plus(field, *low, low[half]);
                low[half] = times(field, difference, root);
            }
        }
    }
}

typedef struct {
    Natural left;
    Natural right;
    size_t length; // A power of two.
    Limb *roots;
    Limb *other; // For the transform of the right operand; NULL in a square.
} Convolution;

static void convolve(const Convolution *job, Field field, Limb non_square, Limb *values) {
    size_t length = job->length;
    list_roots(field, job->roots, length / 2, non_square);
    transform(field, values, length, job->roots, job->left);
    if (job->other != NULL) transform(field, job->other, length, job->roots, job->right);

    const Limb *other = job->other != NULL ? job->other : values;
    Limb correction = times(field, reciprocal(field, length), field.scale);
    for (size_t i = 0; i < length; i++) {
        values[i] = times(field, times(field, values[i], other[i]), correction);
    }
    list_roots(field, job->roots, length / 2, times(field, reciprocal(field, non_square), 1));
    transform_back(field, values, length, job->roots);
}

// Garner's method finds each coefficient as `a + p (b + q c)`, for the first two primes p and q.
static void carry_coefficients(Limb *product, size_t size, const Field *fields,
                               Limb *const *residues) {
    Limb p = fields[0].prime;
    Limb q = fields[1].prime;
    Field second = fields[1];
    Field third = fields[2];
    Limb second_over_p = reciprocal(second, p);
    Limb third_over_p = reciprocal(third, p);
    Limb third_over_q = reciprocal(third, q);
    DoubleWord carry = 0;
    for (size_t i = 0; i + 1 < size; i++) {
        Limb a = residues[0][i];
        Limb b = times(second, minus(second, residues[1][i], a), second_over_p);
        Limb c = times(third, minus(third, residues[2][i], a), third_over_p);
        c = times(third, minus(third, c, b), third_over_q);
        DoubleWord inner = ((DoubleWord)q * c) + b;
        DoubleWord low = ((DoubleWord)p * (Limb)inner) + a + (Limb)carry;
        product[i] = (Limb)low;
        carry = ((DoubleWord)p * word_high(inner)) + word_high(low) + word_high(carry);
    }
    product[size - 1] = (Limb)carry;
}

void moss_transform_multiply(Scratch *scratch, Limb *product, Natural left, Natural right) {
    size_t size = left.size + right.size;
    size_t length = 2;
    while (length < size - 1) length *= 2;
    Convolution job = {left, right, length, scratch_limbs(scratch, length / 2),
                       natural_is_same(left, right) ? NULL : scratch_limbs(scratch, length)};
    Field fields[PRIME_COUNT];
    Limb *residues[PRIME_COUNT];
    for (size_t i = 0; i < PRIME_COUNT; i++) {
        fields[i] = field_of(primes[i].prime);
        residues[i] = scratch_limbs(scratch, length);
        convolve(&job, fields[i], primes[i].non_square, residues[i]);
    }
    carry_coefficients(product, size, fields, residues);
}
