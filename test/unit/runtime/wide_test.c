// Compares the freestanding 128-bit lazy_functions with the host compiler's own.
#include "runtime/freestanding/wide.h"
#include "test/unit/runtime/support.h"

enum { WIDE_BITS = 2 * WORD_BITS };

// Of any length and either sign, and often at or beside a power of two.
static DoubleWord random_wide(uint64_t *seed) {
    DoubleWord value = (DoubleWord)random_word(seed) << WORD_BITS;
    value = random_below(seed, 2) == 0 ? ~(DoubleWord)0 : value | random_word(seed);
    value = (value >> random_below(seed, WIDE_BITS)) + random_below(seed, 2);
    return random_below(seed, 2) == 0 ? value : 0 - value;
}

static void shifts_agree(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 100000; round++) {
        DoubleWord value = random_wide(&seed);
        SignedDoubleWord signed_value = (SignedDoubleWord)value;
        int count = round % WIDE_BITS;
        assert_true(wide_shift_left(value, count) == value << count);
        assert_true(wide_shift_right(value, count) == value >> count);
        assert_true(wide_shift_signed(signed_value, count) == signed_value >> count);
    }
}

static void products_agree(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int round = 0; round < 300000; round++) {
        SignedDoubleWord left = (SignedDoubleWord)random_wide(&seed);
        SignedDoubleWord right = (SignedDoubleWord)random_wide(&seed);
        SignedDoubleWord product;
        int expected = __builtin_mul_overflow(left, right, &product);
        int overflows = -1;
        assert_true(wide_multiply((DoubleWord)left, (DoubleWord)right) == (DoubleWord)product);
        assert_true(wide_multiply_checked(left, right, &overflows) == product);
        assert_int_equal(overflows, expected);
    }
}

static void divisions_agree(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int round = 0; round < 300000; round++) {
        DoubleWord dividend = random_wide(&seed);
        DoubleWord divisor = random_wide(&seed);
        if (divisor == 0) continue;
        assert_true(wide_quotient(dividend, divisor) == dividend / divisor);
        assert_true(wide_remainder(dividend, divisor) == dividend % divisor);

        SignedDoubleWord top = (SignedDoubleWord)dividend;
        SignedDoubleWord bottom = (SignedDoubleWord)divisor;
        if (bottom == -1) continue; // C leaves one such quotient undefined.
        assert_true(wide_signed_quotient(top, bottom) == top / bottom);
        assert_true(wide_signed_remainder(top, bottom) == top % bottom);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shifts_agree),
        cmocka_unit_test(products_agree),
        cmocka_unit_test(divisions_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
