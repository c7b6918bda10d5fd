// Holds the freestanding `fmod` against the C library's. The build gives ours other names.
#include "runtime/shared/ieee.h"
#include "test/unit/runtime/support.h"

#include <float.h>
#include <math.h>

double freestanding_fmod(double dividend, double divisor);
float freestanding_fmodf(float dividend, float divisor);

static void assert_same(double ours, double theirs) {
    if (isnan(theirs)) {
        assert_true(isnan(ours));
    } else {
        assert_int_equal((Float64){.value = ours}.bits, (Float64){.value = theirs}.bits);
    }
}

static void check(double dividend, double divisor) {
    assert_same(freestanding_fmod(dividend, divisor), fmod(dividend, divisor));
    assert_same(freestanding_fmodf((float)dividend, (float)divisor),
                fmodf((float)dividend, (float)divisor));
}

static void special_values_agree(void **state) {
    (void)state;
    static const double values[] = {0, 5e-324, 1.5e-323, DBL_MIN, 1e-45,    0.1,
                                    1, 3,      6,        DBL_MAX, INFINITY, NAN};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        for (size_t j = 0; j < COUNT_OF(values); j++) {
            check(values[i], -values[j]);
            check(-values[i], values[j]);
        }
    }
}

static void random_values_agree(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int i = 0; i < 20000; i++) {
        double value = (Float64){.bits = random_word(&seed)}.value;
        check(value, (Float64){.bits = random_word(&seed) >> (i % 16)}.value);
        check((double)random_word(&seed), ldexp((double)random_word(&seed), -(i % 100)));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(special_values_agree),
        cmocka_unit_test(random_values_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
