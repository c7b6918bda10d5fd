// Holds the portable limb routines against GMP on long operands, and counts how their work grows.
#include "runtime/abi.h"
#include "runtime/rat/portable/rows.h"
#include "test/unit/runtime/support.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>

// The limbs that the row loops have passed over. A quadratic method does all its work in those.
static size_t row_limbs;

#define COUNT_ROWS(name)                                                                           \
    Limb real_##name(Limb *row, Natural value, Limb limb) __asm__("__real_" #name);                \
    Limb counted_##name(Limb *row, Natural value, Limb limb) __asm__("__wrap_" #name);             \
    Limb counted_##name(Limb *row, Natural value, Limb limb) {                                     \
        row_limbs += value.size;                                                                   \
        return real_##name(row, value, limb);                                                      \
    }

// NOLINTBEGIN(misc-use-internal-linkage): only the linker names the wrappers.
COUNT_ROWS(moss_row_multiply)
COUNT_ROWS(moss_row_add_multiple)
COUNT_ROWS(moss_row_subtract_multiple)
COUNT_ROWS(moss_row_divide)
// NOLINTEND(misc-use-internal-linkage)

typedef enum { EVEN_BITS, LONG_RUNS, ALL_ONES, PATTERN_COUNT } Pattern;
typedef void (*Check)(const mpz_t left, const mpz_t right);

static Natural natural(const mpz_t value) {
    return (Natural){mpz_limbs_read(value), mpz_size(value)};
}

// Frees the limbs.
static void expect(Limb *limbs, size_t size, const mpz_t value) {
    assert_int_equal(natural_compare(natural_of(limbs, size), natural(value)), 0);
    test_free(limbs);
}

static Limb *new_limbs(size_t count) {
    return test_malloc(count * sizeof(Limb));
}

static void check_product(const mpz_t left, const mpz_t right) {
    mpz_t exact;
    mpz_init(exact);
    mpz_mul(exact, left, right);
    size_t size = mpz_size(left) + mpz_size(right);
    Limb *product = new_limbs(size);
    moss_limbs_multiply(product, natural(left), natural(right));
    expect(product, size, exact);
    mpz_clear(exact);
}

static void check_square(const mpz_t left, const mpz_t right) {
    (void)left;
    check_product(right, right);
}

static void check_quotient(const mpz_t left, const mpz_t right) {
    mpz_t exact;
    mpz_t rest;
    mpz_inits(exact, rest, NULL);
    mpz_tdiv_qr(exact, rest, left, right);
    size_t size = mpz_size(left) - mpz_size(right) + 1;
    Limb *quotient = new_limbs(size);
    Limb *remainder = new_limbs(mpz_size(right));
    moss_limbs_divide(quotient, remainder, natural(left), natural(right));
    expect(quotient, size, exact);
    expect(remainder, mpz_size(right), rest);
    mpz_clears(exact, rest, NULL);
}

// Just below a multiple of the divisor, the guesses from its top are too large.
static void check_near_multiple(const mpz_t left, const mpz_t right) {
    mpz_t dividend;
    mpz_init(dividend);
    mpz_mul(dividend, left, right);
    mpz_add(dividend, dividend, right);
    mpz_sub_ui(dividend, dividend, 1);
    check_quotient(dividend, right);
    mpz_clear(dividend);
}

static void check_digits(const mpz_t left, const mpz_t right) {
    (void)right;
    char *exact = mpz_get_str(NULL, 10, left);
    char *digits = test_malloc((LIMB_DIGITS * mpz_size(left)) + 2);
    assert_int_equal(moss_limbs_decimal(digits, natural(left)), strlen(exact));
    assert_memory_equal(digits, exact, strlen(exact));
    test_free(digits);
    free(exact);
}

static void check_root(const mpz_t left, const mpz_t right) {
    (void)right;
    mpz_t exact;
    mpz_init(exact);
    mpz_sqrt(exact, left);
    Limb *root = new_limbs(mpz_size(left));
    expect(root, moss_limbs_square_root(root, natural(left)), exact);
    mpz_clear(exact);
}

static void fill(mpz_t value, size_t size, Pattern pattern, gmp_randstate_t generator) {
    size_t bits = (64 * size) - (pattern == ALL_ONES ? 0 : gmp_urandomm_ui(generator, 64));
    if (pattern == ALL_ONES) {
        mpz_ui_pow_ui(value, 2, bits);
        mpz_sub_ui(value, value, 1);
    } else {
        (pattern == LONG_RUNS ? mpz_rrandomb : mpz_urandomb)(value, generator, bits);
        mpz_setbit(value, bits - 1);
    }
}

// Returns the limbs that the rows passed over.
static size_t run_check(Check check, size_t left_size, size_t right_size, Pattern pattern,
                        gmp_randstate_t generator) {
    mpz_t left;
    mpz_t right;
    mpz_inits(left, right, NULL);
    fill(left, left_size, pattern, generator);
    fill(right, right_size, pattern, generator);
    row_limbs = 0;
    check(left, right);
    mpz_clears(left, right, NULL);
    return row_limbs;
}

static const Check checks[] = {check_product,       check_square, check_quotient,
                               check_near_multiple, check_digits, check_root};

// The lengths lie on both sides of each change of method, and of each length of transform.
static void long_operands_agree(void **state) {
    static const size_t sizes[] = {1,  2,  7,  8,  23,  24,  31,   32,   33,   47,   48,  49,
                                   63, 64, 65, 97, 200, 515, 1499, 1500, 2048, 2049, 4500};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        for (size_t j = 0; j <= i; j++) {
            for (size_t k = 0; k < COUNT_OF(checks) * PATTERN_COUNT; k++) {
                Check check = checks[k / PATTERN_COUNT];
                bool takes_one =
                    check == check_square || check == check_digits || check == check_root;
                if (takes_one && j < i) continue;
                run_check(check, sizes[i], sizes[j], k % PATTERN_COUNT, *state);
            }
        }
    }
}

static void powers_of_ten_and_their_neighbours_are_spelled(void **state) {
    (void)state;
    mpz_t value;
    mpz_init(value);
    for (unsigned long digits = 19; digits <= 19UL * 300; digits += 19) {
        mpz_ui_pow_ui(value, 10, digits);
        mpz_add_ui(value, value, 2);
        for (int i = 0; i < 3; i++) {
            mpz_sub_ui(value, value, 1);
            check_digits(value, value);
        }
    }
    mpz_clear(value);
}

// Operands that are 8 times as long would take a quadratic method 64 times the work.
static void work_grows_slower_than_the_square(void **state) {
    for (size_t i = 0; i < COUNT_OF(checks); i++) {
        size_t shorter = run_check(checks[i], 360, 180, EVEN_BITS, *state);
        size_t longer = run_check(checks[i], 2880, 1440, EVEN_BITS, *state);
        assert_in_range(longer, 1, 42 * shorter);
    }
    assert_int_equal(run_check(check_product, 20000, 20000, EVEN_BITS, *state), 0);
}

static int32_t run_limb_tests(void) {
    gmp_randstate_t generator;
    gmp_randinit_default(generator);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(long_operands_agree, generator),
        cmocka_unit_test(powers_of_ten_and_their_neighbours_are_spelled),
        cmocka_unit_test_prestate(work_grows_slower_than_the_square, generator),
    };
    int32_t failures = cmocka_run_group_tests(tests, NULL, NULL);
    gmp_randclear(generator);
    return failures;
}

RUN_IN_RUNTIME(run_limb_tests, 1);
