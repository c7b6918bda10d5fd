// Sums two series exactly, into ratios of many thousands of digits. One grows a small term at a
// time, and the other by halves, so that both operands are huge.
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

static void harmonic(mpq_t sum, long count) {
    mpq_t term;
    mpq_init(term);
    mpq_set_ui(sum, 0, 1);
    for (long k = 1; k <= count; k++) {
        mpq_set_ui(term, 1, k);
        mpq_add(sum, sum, term);
    }
    mpq_clear(term);
}

static void inverse_squares(mpq_t sum, long first, long end) {
    if (end - first == 1) {
        mpq_set_ui(sum, 1, first * first);
        return;
    }
    long middle = (first + end) / 2;
    mpq_t upper;
    mpq_init(upper);
    inverse_squares(sum, first, middle);
    inverse_squares(upper, middle, end);
    mpq_add(sum, sum, upper);
    mpq_clear(upper);
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 50000;
    mpq_t slow, quick;
    mpq_inits(slow, quick, NULL);
    harmonic(slow, count);
    inverse_squares(quick, 1, 4 * count);
    mpq_mul(slow, slow, slow);
    mpq_div(slow, slow, quick);
    gmp_printf("%Qd\n", slow);
    mpq_clears(slow, quick, NULL);
    return 0;
}
