// Adds, subtracts, multiplies, divides and compares ratios whose parts fit in a machine word.
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

static void ratio_set(mpq_t ratio, long numerator, long denominator) {
    mpq_set_si(ratio, numerator, denominator);
    mpq_canonicalize(ratio);
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1500000;
    mpq_t total, largest, a, b, term, quotient;
    mpq_inits(total, largest, a, b, term, quotient, NULL);
    for (long i = 0; i < count; i++) {
        ratio_set(a, i % 23 + 1, i % 7 + 1);
        ratio_set(b, i % 5 + 1, i % 9 + 1);
        mpq_mul(term, a, b);
        mpq_sub(term, term, b);
        mpq_add(total, total, term);
        mpq_sub(quotient, a, b);
        mpq_add(term, a, b);
        mpq_div(quotient, quotient, term);
        if (mpq_cmp(quotient, largest) > 0) mpq_set(largest, quotient);
    }
    gmp_printf("total %Qd, largest %Qd\n", total, largest);
    mpq_clears(total, largest, a, b, term, quotient, NULL);
    return 0;
}
