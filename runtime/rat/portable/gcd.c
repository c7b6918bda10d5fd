// Lehmer's gcd: Euclid's steps are run on the leading bits for as long as those decide them, and
// are then applied to the whole numbers in one pass.
#include "runtime/rat/natural.h"
#include "runtime/rat/word_gcd.h"

// Leaves room to add a cofactor without overflow.
enum { LEADING_BITS = 62 };

// Both have `size` limbs, the smaller with zeros on top if need be.
typedef struct {
    Limb *larger;
    Limb *smaller;
    size_t size;
} Pair;

// One number of a later pair, as `of_larger * larger + of_smaller * smaller`.
typedef struct {
    int64_t of_larger;
    int64_t of_smaller;
} Cofactors;

typedef struct {
    Cofactors larger;
    Cofactors smaller;
} Steps;

static int64_t leading_bits(const Limb *limbs, size_t size, int zeros) {
    Limb below = zeros == 0 ? 0 : limbs[size - 2] >> (WORD_BITS - zeros);
    return (int64_t)(((limbs[size - 1] << zeros) | below) >> (WORD_BITS - LEADING_BITS));
}

// A quotient is certain when both ends of the range that the hidden bits allow agree on it.
static Steps certain_steps(const Pair *pair) {
    int zeros = __builtin_clzll(pair->larger[pair->size - 1]);
    int64_t larger = leading_bits(pair->larger, pair->size, zeros);
    int64_t smaller = leading_bits(pair->smaller, pair->size, zeros);
    Cofactors first = {1, 0};
    Cofactors second = {0, 1};
    while (smaller + second.of_larger != 0 && smaller + second.of_smaller != 0) {
        int64_t quotient = (larger + first.of_larger) / (smaller + second.of_larger);
        if (quotient != (larger + first.of_smaller) / (smaller + second.of_smaller)) break;
        Cofactors next = {first.of_larger - (quotient * second.of_larger),
                          first.of_smaller - (quotient * second.of_smaller)};
        int64_t remainder = larger - (quotient * smaller);
        first = second;
        second = next;
        larger = smaller;
        smaller = remainder;
    }
    return (Steps){first, second};
}

static inline Limb combine(__int128 *carry, Cofactors cofactors, Limb larger, Limb smaller) {
    __int128 total = *carry + ((__int128)cofactors.of_larger * larger) +
                     ((__int128)cofactors.of_smaller * smaller);
    *carry = total >> WORD_BITS;
    return (Limb)total;
}

static void apply_steps(Pair *pair, Steps steps) {
    __int128 larger_carry = 0;
    __int128 smaller_carry = 0;
    for (size_t i = 0; i < pair->size; i++) {
        Limb larger = pair->larger[i];
        Limb smaller = pair->smaller[i];
        pair->larger[i] = combine(&larger_carry, steps.larger, larger, smaller);
        pair->smaller[i] = combine(&smaller_carry, steps.smaller, larger, smaller);
    }
    pair->size = natural_of(pair->larger, pair->size).size;
}

// One of Euclid's steps, for a quotient too large for the leading bits to show.
static void divide_once(Pair *pair, Natural smaller, Limb *quotient, Limb *remainder) {
    moss_limbs_divide(quotient, remainder, (Natural){pair->larger, pair->size}, smaller);
    __builtin_memcpy(pair->larger, remainder, smaller.size * sizeof(Limb));
    *pair = (Pair){pair->smaller, pair->larger, smaller.size};
}

static Natural reduce(Scratch *scratch, Pair pair) {
    Limb *quotient = scratch_limbs(scratch, pair.size);
    Limb *remainder = scratch_limbs(scratch, pair.size);
    while (pair.size > 1) {
        Natural smaller = natural_of(pair.smaller, pair.size);
        if (smaller.size == 0) return (Natural){pair.larger, pair.size};
        Steps steps = certain_steps(&pair);
        if (steps.larger.of_smaller == 0) {
            divide_once(&pair, smaller, quotient, remainder);
        } else {
            apply_steps(&pair, steps);
        }
    }
    return natural_from_word(scratch, word_gcd(pair.larger[0], pair.smaller[0]));
}

size_t moss_limbs_gcd(Limb *divisor, Natural left, Natural right) {
    if (right.size == 1) {
        divisor[0] = word_gcd(right.limbs[0], natural_remainder_by_limb(left, right.limbs[0]));
        return 1;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    Natural rest = moss_natural_divide(&scratch, left, right).remainder;
    Pair pair = {scratch_copy(&scratch, right, right.size),
                 scratch_copy(&scratch, rest, right.size), right.size};
    Natural result = reduce(&scratch, pair);
    __builtin_memcpy(divisor, result.limbs, result.size * sizeof(Limb));
    moss_scratch_end(&scratch);
    return result.size;
}
