// Works out many digits of pi by Machin's formula, and a Catalan number, in whole numbers.
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

// Sets `sum` to `one` times the arctangent of 1 / x.
static void arctangent(mpz_t sum, const mpz_t one, unsigned long x) {
    mpz_t power, term;
    mpz_inits(power, term, NULL);
    mpz_set_ui(sum, 0);
    mpz_tdiv_q_ui(power, one, x);
    for (unsigned long k = 1; mpz_sgn(power) != 0; k += 2) {
        mpz_tdiv_q_ui(term, power, k);
        if (k % 4 == 1)
            mpz_add(sum, sum, term);
        else
            mpz_sub(sum, sum, term);
        mpz_tdiv_q_ui(power, power, x * x);
    }
    mpz_clears(power, term, NULL);
}

static void catalan(mpz_t number, long n) {
    mpz_set_ui(number, 1);
    for (long k = 0; k < n; k++) {
        mpz_mul_ui(number, number, 4 * k + 2);
        mpz_divexact_ui(number, number, k + 2);
    }
}

int main(int argc, char **argv) {
    long digits = argc > 1 ? strtol(argv[1], NULL, 10) : 30000;
    mpz_t one, result, correction;
    mpz_inits(one, result, correction, NULL);
    mpz_ui_pow_ui(one, 10, digits);
    arctangent(result, one, 5);
    arctangent(correction, one, 239);
    mpz_mul_ui(result, result, 16);
    mpz_submul_ui(result, correction, 4);
    gmp_printf("%Zd\n", result);
    catalan(result, digits);
    gmp_printf("%Zd\n", result);
    mpz_clears(one, result, correction, NULL);
    return 0;
}
