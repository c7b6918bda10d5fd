// Holds `rat` against GMP's mpq, on seeded numbers that crowd around the edges of words. The build
// links this once with each set of limb routines.
#include "runtime/abi.h"
#include "runtime/services.h"
#include "runtime/shared/ieee.h"
#include "runtime/shared/shared.h"
#include "test/unit/runtime/support.h"

#include <gmp.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_small(const mpq_t value) {
    return mpz_fits_slong_p(mpq_numref(value)) && mpz_fits_slong_p(mpq_denref(value));
}

static size_t stored_limbs(const mpq_t value) {
    bool is_whole = mpz_cmp_ui(mpq_denref(value), 1) == 0;
    return mpz_size(mpq_numref(value)) + (is_whole ? 0 : mpz_size(mpq_denref(value)));
}

static MossRat rat_with_room(const mpq_t value, size_t spare_limbs) {
    mpz_srcptr top = mpq_numref(value);
    mpz_srcptr bottom = mpq_denref(value);
    if (is_small(value)) {
        return (MossRat){.numerator = mpz_get_si(top), .denominator = mpz_get_si(bottom)};
    }
    size_t capacity = stored_limbs(value) + spare_limbs;
    size_t bottom_size = stored_limbs(value) - mpz_size(top);
    MossBigRat *big = moss_rt_allocate(sizeof *big + (8 * capacity));
    *big = (MossBigRat){
        {.count = 1}, mpz_sgn(top) * (int32_t)mpz_size(top), (int32_t)bottom_size, capacity};
    memcpy(big->limbs, mpz_limbs_read(top), 8 * mpz_size(top));
    memcpy(big->limbs + mpz_size(top), mpz_limbs_read(bottom), 8 * bottom_size);
    return (MossRat){.big = big};
}

static MossRat rat_of(const mpq_t value) {
    return rat_with_room(value, 0);
}

static void release(MossRat value) {
    if (value.denominator == 0 && --value.big->cell.count == 0) moss_rt_rat_free(value.big);
}

// A value has one form, so the two must agree limb for limb. Releases `result`.
static void expect(MossRat result, const mpq_t value) {
    MossRat wanted = rat_of(value);
    assert_int_equal(result.denominator, wanted.denominator);
    if (wanted.denominator != 0) {
        assert_int_equal(result.numerator, wanted.numerator);
    } else {
        assert_int_equal(result.big->numerator_size, wanted.big->numerator_size);
        assert_int_equal(result.big->denominator_size, wanted.big->denominator_size);
        assert_memory_equal(result.big->limbs, wanted.big->limbs, 8 * stored_limbs(value));
        assert_in_range(result.big->capacity, stored_limbs(value), (2 * stored_limbs(value)) + 8);
    }
    release(result);
    release(wanted);
}

static void expect_whole(MossRat result, const mpz_t value) {
    mpq_t whole;
    mpq_init(whole);
    mpq_set_z(whole, value);
    expect(result, whole);
    mpq_clear(whole);
}

typedef struct {
    gmp_randstate_t generator;
    uint64_t seed;
    size_t most_bits;
    bool is_whole;
} Source;

static void random_integer(mpz_t value, Source *source) {
    size_t bits = 1 + random_below(&source->seed, source->most_bits);
    switch (random_below(&source->seed, 6)) {
    case 0: mpz_set_ui(value, random_below(&source->seed, 4)); break;
    case 1: mpz_urandomb(value, source->generator, bits); break;
    case 2: mpz_rrandomb(value, source->generator, bits); break; // Long runs of ones and zeros.
    case 3: mpz_rrandomb(value, source->generator, (bits + 63) / 64 * 64); break;
    default:
        mpz_ui_pow_ui(value, 2, ((bits + 31) / 32 * 32) - random_below(&source->seed, 2));
        mpz_add_ui(value, value, random_below(&source->seed, 5));
        mpz_sub_ui(value, value, 2);
    }
}

static void random_ratio(mpq_t value, Source *source) {
    random_integer(mpq_numref(value), source);
    random_integer(mpq_denref(value), source);
    if (mpz_sgn(mpq_denref(value)) == 0) mpz_set_ui(mpq_denref(value), 1);
    if (source->is_whole) mpz_set_ui(mpq_denref(value), 1);
    mpq_canonicalize(value);
    if (random_below(&source->seed, 2)) mpq_neg(value, value);
}

static void exact_remainder(mpq_t result, const mpq_t left, const mpq_t right) {
    mpq_div(result, left, right);
    mpz_tdiv_q(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_set_ui(mpq_denref(result), 1);
    mpq_mul(result, result, right);
    mpq_sub(result, left, result);
}

static void exact_quotient(mpq_t result, const mpq_t left, const mpq_t right,
                           MossRounding rounding) {
    mpq_div(result, left, right);
    mpz_ptr top = mpq_numref(result);
    mpz_ptr bottom = mpq_denref(result);
    if (rounding == MOSS_ROUND_TO_NEAREST) {
        mpz_mul_2exp(top, top, 1);
        (mpz_sgn(top) < 0 ? mpz_sub : mpz_add)(top, top, bottom);
        mpz_mul_2exp(bottom, bottom, 1);
    }
    switch (rounding) {
    case MOSS_ROUND_DOWN: mpz_fdiv_q(top, top, bottom); break;
    case MOSS_ROUND_UP: mpz_cdiv_q(top, top, bottom); break;
    default: mpz_tdiv_q(top, top, bottom);
    }
    mpz_set_ui(bottom, 1);
}

// Those from QUOTIENT on are that plus a MossRounding.
enum { ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, QUOTIENT };
enum { OPERATION_COUNT = QUOTIENT + MOSS_ROUND_TO_NEAREST + 1 };

static MossRat ours(uint32_t operation, MossRat left, MossRat right, uint32_t moved) {
    MossRat result;
    switch (operation) {
    case ADD: moss_rt_rat_add(&result, &left, &right, moved); break;
    case SUBTRACT: moss_rt_rat_subtract(&result, &left, &right, moved); break;
    case MULTIPLY: moss_rt_rat_multiply(&result, &left, &right, moved); break;
    case DIVIDE: moss_rt_rat_divide(&result, &left, &right, moved, 0); break;
    case REMAINDER: moss_rt_rat_remainder(&result, &left, &right, moved, 0); break;
    default: moss_rt_rat_quotient(&result, &left, &right, moved, 0, operation - QUOTIENT);
    }
    return result;
}

static void theirs(uint32_t operation, mpq_t result, const mpq_t left, const mpq_t right) {
    switch (operation) {
    case ADD: mpq_add(result, left, right); break;
    case SUBTRACT: mpq_sub(result, left, right); break;
    case MULTIPLY: mpq_mul(result, left, right); break;
    case DIVIDE: mpq_div(result, left, right); break;
    case REMAINDER: exact_remainder(result, left, right); break;
    default: exact_quotient(result, left, right, operation - QUOTIENT);
    }
}

static MossRat retained(MossRat value) {
    if (value.denominator == 0) value.big->cell.count++;
    return value;
}

// Operands are lent, moved while others hold them, and moved outright with and without spare room.
// The heap's search for leaks then shows whether each count was given up once.
static void check_operators(const mpq_t left, const mpq_t right, MossRat a, MossRat b) {
    mpq_t exact;
    mpq_init(exact);
    uint32_t both = MOSS_LEFT_IS_MOVED | MOSS_RIGHT_IS_MOVED;
    for (uint32_t i = 0; i < (mpq_sgn(right) == 0 ? DIVIDE : OPERATION_COUNT); i++) {
        int64_t allocations = moss_rt_allocations();
        MossRat result = ours(i, a, b, 0);
        theirs(i, exact, left, right);
        if (is_small(left) && is_small(right) && is_small(exact)) {
            assert_int_equal(moss_rt_allocations(), allocations);
        }
        expect(result, exact);
        expect(ours(i, retained(a), retained(b), both), exact);
        expect(ours(i, rat_with_room(left, 1), b, MOSS_LEFT_IS_MOVED), exact);
        expect(ours(i, a, rat_with_room(right, 2), MOSS_RIGHT_IS_MOVED), exact);
        expect(ours(i, rat_of(left), rat_of(right), both), exact);
    }
    expect(retained(a), left);
    expect(retained(b), right);
    int order = mpq_cmp(left, right);
    assert_int_equal(moss_rt_rat_compare(&a, &b), (order > 0) - (order < 0));
    mpq_clear(exact);
}

static void check_powers(const mpq_t left, const mpq_t right, MossRat a, MossRat b) {
    MossRat result;
    mpq_t exact;
    mpq_init(exact);
    mpz_ptr whole = mpq_numref(exact);
    mpz_gcd(whole, mpq_numref(left), mpq_numref(right));
    mpz_lcm(mpq_denref(exact), mpq_denref(left), mpq_denref(right));
    moss_rt_rat_gcd(&result, &a, &b);
    expect(result, exact);

    mpz_abs(whole, mpq_numref(left));
    mpz_sqrt(whole, whole);
    moss_rt_rat_isqrt(&result, &a);
    expect_whole(result, whole);

    if (mpq_sgn(right) != 0 && mpz_size(mpq_numref(left)) <= 4) {
        mpz_abs(whole, mpq_numref(left));
        mpz_powm(whole, whole, whole, mpq_numref(right));
        moss_rt_rat_pow_mod(&result, &a, &a, &b);
        expect_whole(result, whole);
    }
    mpq_clear(exact);
}

static void check_parts(const mpq_t value, MossRat rat) {
    MossRat result;
    moss_rt_rat_numerator(&result, &rat);
    expect_whole(result, mpq_numref(value));
    moss_rt_rat_denominator(&result, &rat);
    expect_whole(result, mpq_denref(value));

    mpz_srcptr top = mpq_numref(value);
    mpz_srcptr bottom = mpq_denref(value);
    assert_int_equal(moss_rt_rat_hash(7, &rat),
                     moss_hash_ratio(7, mpz_sgn(top) < 0, mpz_limbs_read(top), mpz_size(top),
                                     mpz_limbs_read(bottom), mpz_size(bottom)));
    mpq_t negated;
    mpq_init(negated);
    mpq_neg(negated, value);
    moss_rt_rat_subtract(&result, &(MossRat){.denominator = 1}, &rat, 0);
    expect(result, negated);
    mpq_clear(negated);
}

static void check_bits(const mpq_t value, MossRat rat) {
    mpz_t whole;
    mpz_init(whole);
    mpz_tdiv_q(whole, mpq_numref(value), mpq_denref(value));
    assert_int_equal(moss_rt_rat_to_bits(&rat, 1), mpz_get_ui(whole));
    mpz_fdiv_r_2exp(whole, whole, 64);
    assert_int_equal(moss_rt_rat_to_bits(&rat, 0), mpz_get_ui(whole));

    MossRat result;
    moss_rt_rat_from_u64(&result, mpz_get_ui(whole));
    expect_whole(result, whole);
    mpz_clear(whole);
}

// The first 62 bits or so, with the last set if any follow. The machine can round from there.
static long double rounded_to_odd(const mpq_t value) {
    long exponent = (long)mpz_sizeinbase(mpq_numref(value), 2) -
                    (long)mpz_sizeinbase(mpq_denref(value), 2) - 62;
    mpq_t scaled;
    mpq_init(scaled);
    (exponent < 0 ? mpq_mul_2exp : mpq_div_2exp)(scaled, value, (mp_bitcnt_t)labs(exponent));
    mpz_tdiv_qr(mpq_numref(scaled), mpq_denref(scaled), mpq_numref(scaled), mpq_denref(scaled));
    uint64_t bits = mpz_get_ui(mpq_numref(scaled)) | (mpz_sgn(mpq_denref(scaled)) != 0);
    mpq_clear(scaled);
    return ldexpl((long double)bits * mpq_sgn(value), (int)exponent);
}

static void check_floats(const mpq_t value, MossRat rat) {
    long double wide = rounded_to_odd(value);
    Float64 nearest = {.value = (double)wide};
    assert_int_equal((Float64){.value = moss_rt_rat_to_f64(&rat)}.bits, nearest.bits);
    assert_int_equal((Float32){.value = moss_rt_rat_to_f32(&rat)}.bits,
                     (Float32){.value = (float)wide}.bits);
    if (isinf(nearest.value)) return;

    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, nearest.value);
    MossRat result;
    moss_rt_rat_from_f64(&result, nearest.value, 0);
    expect(result, exact);
    mpq_clear(exact);
}

static char *fixed_text(const mpq_t value, int precision) {
    mpz_t scale;
    mpz_t whole;
    mpz_t rest;
    mpz_inits(scale, whole, rest, NULL);
    mpz_ui_pow_ui(scale, 10, (unsigned long)precision);
    mpz_abs(whole, mpq_numref(value));
    mpz_mul(whole, whole, scale);
    mpz_tdiv_qr(whole, rest, whole, mpq_denref(value));
    mpz_mul_2exp(rest, rest, 1);
    int order = mpz_cmp(rest, mpq_denref(value));
    if (order > 0 || (order == 0 && mpz_odd_p(whole))) mpz_add_ui(whole, whole, 1);
    mpz_tdiv_qr(whole, rest, whole, scale);

    char *text;
    gmp_asprintf(&text, precision == 0 ? "%s%Zd" : "%s%Zd.%0*Zd", mpq_sgn(value) < 0 ? "-" : "",
                 whole, precision, rest);
    mpz_clears(scale, whole, rest, NULL);
    return text;
}

static void check_text(const mpq_t value, MossRat rat, int precision) {
    char *expected = precision < 0 ? mpq_get_str(NULL, 10, value) : fixed_text(value, precision);
    MossList out = {0};
    moss_rt_format_rat(&out, &rat, precision);
    assert_int_equal(out.length, strlen(expected));
    assert_memory_equal(out.items, expected, strlen(expected));
    moss_rt_free(out.owner, (size_t)(out.owner->limit - (char *)out.owner));
    free(expected);
}

static void check_pair(const mpq_t left, const mpq_t right, int precision) {
    MossRat a = rat_of(left);
    MossRat b = rat_of(right);
    check_operators(left, right, a, b);
    check_operators(left, left, a, a);
    check_powers(left, right, a, b);
    check_parts(left, a);
    check_bits(left, a);
    check_floats(left, a);
    check_text(left, a, -1);
    check_text(left, a, precision);
    release(a);
    release(b);
}

// Some pairs share large factors, or lie close together, so that results shrink again.
static void check_random_pairs(size_t most_bits, int rounds) {
    Source source = {.seed = most_bits, .most_bits = most_bits};
    gmp_randinit_default(source.generator);
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    for (int round = 0; round < rounds; round++) {
        source.is_whole = round % 3 != 0;
        random_ratio(left, &source);
        source.is_whole = round % 3 != 0 && round % 5 != 0;
        random_ratio(right, &source);
        if (round % 4 == 1) mpq_mul(left, left, right);
        if (round % 4 == 2) mpq_add(left, left, right);
        check_pair(left, right, round % 97 == 0 ? MOSS_PRECISION_LIMIT : round % 23);
    }
    mpq_clears(left, right, NULL);
    gmp_randclear(source.generator);
}

static void words_agree(void **state) {
    (void)state;
    check_random_pairs(8, 2000);
    check_random_pairs(64, 10000);
}

static void a_few_limbs_agree(void **state) {
    (void)state;
    check_random_pairs(260, 10000);
    check_random_pairs(1300, 3000);
}

static void thousands_of_digits_agree(void **state) {
    (void)state;
    check_random_pairs(20000, 200);
}

// Ties and near ties at every exponent, through the subnormals and past the largest float.
static void rounding_to_floats_agrees(void **state) {
    (void)state;
    static const uint64_t significands[] = {
        1,
        3,
        5,
        0x1000001,
        0x1000003,
        0x1ffffff,
        0x20000000000001,
        0x20000000000003,
        0x3fffffffffffff,
        0x7ffffffffffffd,
    };
    mpq_t value;
    mpq_init(value);
    for (size_t i = 0; i < COUNT_OF(significands); i++) {
        mpq_set_ui(value, significands[i], 1);
        mpq_div_2exp(value, value, 1150);
        for (int step = 0; step < 2200; step++) {
            MossRat rat = rat_of(value);
            check_floats(value, rat);
            release(rat);
            mpq_mul_2exp(value, value, 1);
        }
    }
    mpq_clear(value);
}

static int32_t run_rat_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_agree),
        cmocka_unit_test(a_few_limbs_agree),
        cmocka_unit_test(thousands_of_digits_agree),
        cmocka_unit_test(rounding_to_floats_agrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_rat_tests, 1);
