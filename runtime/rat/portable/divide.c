// Divides limbs: a limb at a time by Knuth's algorithm D, and for long quotients by the recursive
// method of Burnikel and Ziegler, which leaves most of the work to fast multiplication. Both guess
// part of the quotient from the top of the divisor, subtract, and correct the guess.
//
// Invariant: the divisor's top bit is set, so a guess is never too small and at most two too large.
// A *window* is the part of the dividend that gives `count` limbs of quotient: it is that much
// longer than the divisor, its top is below the divisor, and it is left holding the remainder.
#include "runtime/rat/natural.h"
#include "runtime/rat/portable/reciprocal.h"
#include "runtime/rat/portable/rows.h"

// From this many limbs of both quotient and divisor, recursion wins.
enum { RECURSION_THRESHOLD = 48 };

typedef struct {
    Divisor top;   // The divisor's highest limb, which all its upper parts share.
    Limb *product; // Room for as many limbs as the divisor has.
} Workspace;

// Looking at the divisor's second limb too makes a wrong guess rare.
static Limb guess_limb(const Limb *window, Natural divisor, Divisor top) {
    size_t size = divisor.size;
    Limb rest = window[size];
    if (rest >= top.limb) return UINT64_MAX;
    Limb guess = divide_step(&rest, window[size - 1], top);
    DoubleWord available = ((DoubleWord)rest << WORD_BITS) | window[size - 2];
    return guess - ((DoubleWord)guess * divisor.limbs[size - 2] > available);
}

// A guess that was too large shows as a window below zero.
static void correct(Limb *quotient, size_t count, Limb *window, Natural divisor) {
    while (window[divisor.size] != 0) {
        window[divisor.size] += moss_limbs_add(window, (Natural){window, divisor.size}, divisor);
        moss_limbs_subtract(quotient, (Natural){quotient, count}, natural_one);
    }
}

static void divide_by_rows(Limb *quotient, size_t count, Limb *window, Natural divisor,
                           Divisor top) {
    for (size_t i = count; i-- > 0;) {
        quotient[i] = guess_limb(window + i, divisor, top);
        window[i + divisor.size] -= moss_row_subtract_multiple(window + i, divisor, quotient[i]);
        correct(quotient + i, 1, window + i, divisor);
    }
}

static void divide_window(Limb *quotient, size_t count, Limb *window, Natural divisor,
                          const Workspace *workspace);

// For a quotient shorter than the divisor. The guess divides by the divisor's top `count` limbs.
static void divide_by_top(Limb *quotient, size_t count, Limb *window, Natural divisor,
                          const Workspace *workspace) {
    size_t below = divisor.size - count;
    Natural top = natural_above(divisor, below);
    Limb *upper = window + below;
    if (natural_compare((Natural){upper + count, count}, top) < 0) {
        divide_window(quotient, count, upper, top, workspace);
    } else {
        // The guess would overflow, so the largest that fits stands in for it.
        __builtin_memset(quotient, UINT8_MAX, count * sizeof(Limb));
        __builtin_memset(upper + count, 0, count * sizeof(Limb));
        upper[count] = moss_limbs_add(upper, (Natural){upper, count}, top);
    }
    Natural guess = natural_of(quotient, count);
    Natural low = natural_of(divisor.limbs, below);
    if (guess.size == 0 || low.size == 0) return;
    moss_natural_multiply_into(workspace->product, guess, low);
    moss_limbs_subtract(window, (Natural){window, divisor.size + 1},
                        (Natural){workspace->product, guess.size + low.size});
    correct(quotient, count, window, divisor);
}

static void divide_window(Limb *quotient, size_t count, Limb *window, Natural divisor,
                          const Workspace *workspace) {
    if (count < RECURSION_THRESHOLD || divisor.size < RECURSION_THRESHOLD) {
        divide_by_rows(quotient, count, window, divisor, workspace->top);
    } else if (count < divisor.size) {
        divide_by_top(quotient, count, window, divisor, workspace);
    } else {
        size_t low = count / 2;
        divide_window(quotient + low, count - low, window + low, divisor, workspace);
        divide_window(quotient, low, window, divisor, workspace);
    }
}

__attribute__((noinline)) static void divide_long(Limb *quotient, Limb *remainder, Natural left,
                                                  Natural right) {
    Scratch scratch;
    scratch_begin(&scratch);
    int shift = __builtin_clzll(right.limbs[right.size - 1]);
    Limb *divisor = scratch_limbs(&scratch, right.size);
    Limb *window = scratch_limbs(&scratch, left.size + 1);
    moss_row_shift_left(divisor, right, shift);
    window[left.size] = moss_row_shift_left(window, left, shift);
    Workspace workspace = {divisor_of(divisor[right.size - 1]),
                           scratch_limbs(&scratch, right.size)};
    divide_window(quotient, left.size - right.size + 1, window, (Natural){divisor, right.size},
                  &workspace);
    if (remainder != NULL) moss_row_shift_right(remainder, (Natural){window, right.size}, shift);
    moss_scratch_end(&scratch);
}

void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right) {
    if (right.size > 1) {
        divide_long(quotient, remainder, left, right);
        return;
    }
    Limb divisor = right.limbs[0];
    if (limb_is_power_of_two(divisor)) {
        if (remainder != NULL) *remainder = left.limbs[0] & (divisor - 1);
        moss_row_shift_right(quotient, left, __builtin_ctzll(divisor));
    } else if (remainder != NULL) {
        *remainder = moss_row_divide(quotient, left, divisor);
    } else {
        moss_natural_try_dividing(quotient, left, divisor);
    }
}

Limb moss_limbs_remainder(Natural dividend, Limb divisor) {
    return moss_row_divide(NULL, dividend, divisor);
}
