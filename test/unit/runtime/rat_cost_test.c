// Counts the costly steps of `rat` in a hosted program: gcds, long divisions and calls of C's heap.
#include "runtime/rat/storage.h"
#include "test/unit/runtime/support.h"

#include <gmp.h>
#include <stdlib.h>

static size_t gcds;
static size_t divided_limbs;
static size_t c_allocations;

// NOLINTBEGIN(misc-use-internal-linkage): only the linker names the wrappers.
size_t real_gcd(Limb *divisor, Natural left, Natural right) __asm__("__real_moss_limbs_gcd");
size_t counted_gcd(Limb *divisor, Natural left, Natural right) __asm__("__wrap_moss_limbs_gcd");
void real_divide(Limb *quotient, Limb *remainder, Natural left,
                 Natural right) __asm__("__real_moss_limbs_divide");
void counted_divide(Limb *quotient, Limb *remainder, Natural left,
                    Natural right) __asm__("__wrap_moss_limbs_divide");
void *real_malloc(size_t size) __asm__("__real_malloc");
void *counted_malloc(size_t size) __asm__("__wrap_malloc");
// NOLINTEND(misc-use-internal-linkage)

size_t counted_gcd(Limb *divisor, Natural left, Natural right) {
    gcds++;
    return real_gcd(divisor, left, right);
}

void counted_divide(Limb *quotient, Limb *remainder, Natural left, Natural right) {
    divided_limbs += left.size;
    real_divide(quotient, remainder, left, right);
}

void *counted_malloc(size_t size) {
    c_allocations++;
    return real_malloc(size);
}

static MossRat random_whole(size_t size) {
    uint64_t seed = size;
    MossBigRat *big = big_new(size);
    for (size_t i = 0; i < size; i++) big->limbs[i] = random_word(&seed);
    return rat_big(big, size, false);
}

static void whole_results_take_no_gcd(void **state) {
    (void)state;
    MossRat divisors[] = {rat_small(10, 1), random_whole(40)};
    MossRat long_number = random_whole(100);
    for (size_t i = 0; i < COUNT_OF(divisors); i++) {
        const MossRat *divisor = &divisors[i];
        MossRat steps[6];
        gcds = 0;
        moss_rt_rat_multiply(&steps[0], &long_number, divisor, 0);
        moss_rt_rat_divide(&steps[1], &steps[0], divisor, MOSS_LEFT_IS_MOVED, 0);
        moss_rt_rat_add(&steps[2], &steps[1], divisor, MOSS_LEFT_IS_MOVED);
        moss_rt_rat_quotient(&steps[3], &steps[2], divisor, MOSS_LEFT_IS_MOVED, 0, MOSS_ROUND_UP);
        moss_rt_rat_remainder(&steps[4], &steps[3], divisor, MOSS_LEFT_IS_MOVED, 0);
        assert_int_equal(gcds, 0);
        moss_rt_rat_divide(&steps[5], &steps[4], divisor, MOSS_LEFT_IS_MOVED | MOSS_RIGHT_IS_MOVED,
                           0);
        assert_int_equal(gcds > 0, !rat_is_small(divisor));
        rat_release_moved(&steps[5], NULL, MOSS_LEFT_IS_MOVED);
    }
    big_release(long_number.big);
}

static void a_short_quotient_reads_only_the_top_limbs(void **state) {
    (void)state;
    MossRat left = random_whole(1001);
    MossRat right = random_whole(1000);
    MossRat quotient;
    divided_limbs = 0;
    moss_rt_rat_quotient(&quotient, &left, &right, MOSS_LEFT_IS_MOVED | MOSS_RIGHT_IS_MOVED, 0,
                         MOSS_ROUND_DOWN);
    assert_in_range(divided_limbs, 1, 8);
    rat_release_moved(&quotient, NULL, MOSS_LEFT_IS_MOVED);
}

static void only_c_code_makes_gmp_use_malloc(void **state) {
    (void)state;
    MossRat left = random_whole(30000);
    MossRat right = random_whole(10000);
    MossRat product;
    MossRat fraction;
    c_allocations = 0;
    moss_rt_rat_multiply(&product, &left, &left, MOSS_LEFT_IS_MOVED);
    moss_rt_rat_divide(&fraction, &product, &right, MOSS_LEFT_IS_MOVED | MOSS_RIGHT_IS_MOVED, 0);
    big_release(fraction.big);
    assert_int_equal(c_allocations, 0);

    mpz_t number;
    mpz_init_set_ui(number, 7);
    free(mpz_get_str(NULL, 10, number));
    mpz_clear(number);
    assert_in_range(c_allocations, 2, SIZE_MAX);
}

static int32_t run_cost_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_results_take_no_gcd),
        cmocka_unit_test(a_short_quotient_reads_only_the_top_limbs),
        cmocka_unit_test(only_c_code_makes_gmp_use_malloc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_cost_tests, 1);
