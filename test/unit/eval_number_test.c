// Tests the evaluator's operators, casts and numeric primitives at their edges.
#include "sema/derive/function.h"
#include "test/unit/ir_fixture.h"

#include <stdlib.h>

#define PANIC "`x` panics at compile time: "
#define I64_MIN "-9223372036854775808"
#define U64_MAX "18446744073709551615"

typedef struct {
    TypeKind kind;
    Operator op;
    const char *left;
    const char *right; // NULL for a unary operator.
    const char *result;
} Operation;

static void assert_operations(Fixture *fixture, bool checks_overflow, const Operation *cases,
                              size_t count) {
    for (size_t i = 0; i < count; i++) {
        Operation c = cases[i];
        IrBuilder *b = fixture_function(fixture, fixture->unit);
        IrOperand left = build_number(b, c.kind, c.left);
        IrOperand result = c.right ? ir_binary(b, c.op, left, build_number(b, c.kind, c.right))
                                   : build(b, IR_UNARY, left.constant->type, &left, 1);
        VECTOR_LAST(&b->block->instructions).op = c.op;
        VECTOR_LAST(&b->block->instructions).checks_overflow = checks_overflow;
        assert_string_equal(fixture_show(fixture, b, result), c.result);
    }
}

static void operators_follow_the_language(void **state) {
    static const Operation cases[] = {
        {TYPE_U8, OPERATOR_ADD, "200", "100", "44"},
        {TYPE_I8, OPERATOR_SUBTRACT, "-128", "1", "127"},
        {TYPE_U64, OPERATOR_MULTIPLY, U64_MAX, U64_MAX, "1"},
        {TYPE_I64, OPERATOR_DIVIDE, I64_MIN, "-1", I64_MIN},
        {TYPE_I64, OPERATOR_REMAINDER, I64_MIN, "-1", "0"},
        {TYPE_I32, OPERATOR_REMAINDER, "-7", "2", "-1"},
        {TYPE_U32, OPERATOR_DIVIDE, "1", "0", PANIC "division by zero"},
        {TYPE_I8, OPERATOR_SHIFT_LEFT, "1", "7", "-128"},
        {TYPE_U64, OPERATOR_SHIFT_LEFT, "1", "64", "0"},
        {TYPE_U64, OPERATOR_SHIFT_RIGHT, U64_MAX, U64_MAX, "0"},
        {TYPE_I8, OPERATOR_SHIFT_RIGHT, "-2", "100", "-1"},
        {TYPE_I8, OPERATOR_SHIFT_RIGHT, "1", "-1", PANIC "negative shift count"},
        {TYPE_U16, OPERATOR_BIT_NOT, "1", NULL, "65534"},
        {TYPE_U8, OPERATOR_NEGATE, "1", NULL, "255"},
        {TYPE_F32, OPERATOR_ADD, "16777216", "1", "16777216.0"},
        {TYPE_F64, OPERATOR_REMAINDER, "-7.5", "2", "-1.5"},
        {TYPE_F64, OPERATOR_DIVIDE, "-1", "0", "-inf"},
        {TYPE_F64, OPERATOR_NEGATE, "0", NULL, "-0.0"},
        {TYPE_RAT, OPERATOR_ADD, "1/6", "1/3", "1/2"},
        {TYPE_RAT, OPERATOR_REMAINDER, "-7/2", "-3/4", "-1/2"},
        {TYPE_RAT, OPERATOR_REMAINDER, "1", "0", PANIC "division by zero"},
        {TYPE_RAT, OPERATOR_LESS, "1/3", "1/2", "1"},
    };
    assert_operations(*state, false, cases, COUNT_OF(cases));
}

static void checked_operators_panic_instead_of_wrapping(void **state) {
    static const Operation cases[] = {
        {TYPE_U8, OPERATOR_ADD, "200", "55", "255"},
        {TYPE_U8, OPERATOR_ADD, "200", "56", PANIC "integer overflow"},
        {TYPE_U64, OPERATOR_SUBTRACT, "0", "1", PANIC "integer overflow"},
        {TYPE_U64, OPERATOR_MULTIPLY, U64_MAX, U64_MAX, PANIC "integer overflow"},
        {TYPE_I64, OPERATOR_NEGATE, I64_MIN, NULL, PANIC "integer overflow"},
        {TYPE_I64, OPERATOR_DIVIDE, I64_MIN, "-1", I64_MIN},
    };
    assert_operations(*state, true, cases, COUNT_OF(cases));
}

static void integers_of_two_types_compare_exactly(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrOperand is_less =
        ir_binary(b, OPERATOR_LESS, build_i64(b, -1), build_number(b, TYPE_U64, U64_MAX));
    assert_string_equal(fixture_show(fixture, b, is_less), "1");
}

static void casts_follow_the_language(void **state) {
    static const struct {
        TypeKind from;
        TypeKind to;
        const char *number;
        const char *result;
    } cases[] = {
        {TYPE_I64, TYPE_U8, "-300", "44"},
        {TYPE_I64, TYPE_U64, I64_MIN, "9223372036854775808"},
        {TYPE_U16, TYPE_I8, "200", "-56"},
        {TYPE_U64, TYPE_F32, "1152921573326323713", "1.1529216e+18"},
        {TYPE_I64, TYPE_RAT, I64_MIN, I64_MIN},
        {TYPE_I64, TYPE_RAT, "0", "0"},
        {TYPE_F64, TYPE_I8, "-1.9", "-1"},
        {TYPE_F64, TYPE_U8, "-3", "0"},
        {TYPE_F64, TYPE_U64, "1e30", U64_MAX},
        {TYPE_F64, TYPE_I64, "-inf", I64_MIN},
        {TYPE_F64, TYPE_I32, "nan", "0"},
        {TYPE_F64, TYPE_F32, "1e39", "inf"},
        {TYPE_F64, TYPE_RAT, "0.375", "3/8"},
        {TYPE_F64, TYPE_RAT, "inf", PANIC "infinity cannot be a `rat`"},
        {TYPE_RAT, TYPE_U8, "-601/2", "44"},
        {TYPE_RAT, TYPE_I8, "-18446744073709551619", "-3"},
        {TYPE_RAT, TYPE_F32, "1/3", "0.33333334"},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        IrBuilder *b = fixture_function(fixture, fixture->unit);
        IrOperand cast = ir_cast(b, b->types->simple[cases[i].to],
                                 build_number(b, cases[i].from, cases[i].number));
        assert_string_equal(fixture_show(fixture, b, cast), cases[i].result);
    }
}

static void primitives_work_at_compile_time(void **state) {
    static const struct {
        Primitive primitive;
        const char *argument; // For every parameter.
        const char *result;
    } cases[] = {
        {PRIMITIVE_SQRT, "2.25", "1.5"},
        {PRIMITIVE_F64_BITS, "-nan", "9221120237041090560"},
        {PRIMITIVE_F32_BITS, "-nan", "2143289344"},
        {PRIMITIVE_F32_BITS, "1", "1065353216"},
        {PRIMITIVE_F32_FROM_BITS, "1065353216", "1.0"},
        {PRIMITIVE_F64_FROM_BITS, "1", "5e-324"},
        {PRIMITIVE_TO_UNSIGNED, "-1", U64_MAX},
        {PRIMITIVE_COUNT_ONES, "11", "3"},
        {PRIMITIVE_LEADING_ZEROS, "0", "64"},
        {PRIMITIVE_TRAILING_ZEROS, "24", "3"},
        {PRIMITIVE_WRAPPING_ADD, U64_MAX, "18446744073709551614"},
        {PRIMITIVE_MULTIPLY_HIGH, "8589934592", "4"},
        {PRIMITIVE_RAT_NUMERATOR, "-2/3", "-2"},
        {PRIMITIVE_RAT_DENOMINATOR, "-2/3", "3"},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Primitive primitive = cases[i].primitive;
        assert_int_equal(primitive_from_symbol(primitive_symbol(primitive)), primitive);
        IrBuilder *b = fixture_function(fixture, fixture->unit);
        IrOperand argument =
            build_number(b, primitive_signature(primitive)->parameters[0], cases[i].argument);
        IrOperand result = derive_primitive(b, primitive, (IrOperand[]){argument, argument});
        assert_string_equal(fixture_show(fixture, b, result), cases[i].result);
    }
}

static void assert_rounds_as_c_does(Fixture *fixture, mpq_ptr ratio, long digits, int exponent) {
    mpq_set_ui(ratio, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(ratio) : mpq_numref(ratio), 10,
                  (unsigned long)abs(exponent));
    mpz_mul_si(mpq_numref(ratio), mpq_numref(ratio), digits);
    mpq_canonicalize(ratio);
    const char *text = arena_format(&fixture->context.arena, "%lde%d", digits, exponent);
    assert_true(ratio_to_float(fixture->types.simple[TYPE_F64], ratio) == strtod(text, NULL));
    assert_true(ratio_to_float(fixture->types.simple[TYPE_F32], ratio) == strtof(text, NULL));
}

static void ratios_round_as_the_c_library_does(void **state) {
    // Among them are ties, and the two sides of each type's largest and smallest value.
    static const long digits[] = {0,
                                  1,
                                  -7,
                                  16777217,
                                  16777219,
                                  9007199254740993,
                                  17976931348623158,
                                  17976931348623159,
                                  24703282292062327,
                                  24703282292062328,
                                  34028235677,
                                  34028235678,
                                  70064923,
                                  70064924};
    mpq_t ratio;
    mpq_init(ratio);
    for (size_t i = 0; i < COUNT_OF(digits); i++) {
        for (int exponent = -345; exponent < 312; exponent++) {
            assert_rounds_as_c_does(*state, ratio, digits[i], exponent);
        }
    }
    mpq_clear(ratio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(operators_follow_the_language),
        FIXTURE_TEST(checked_operators_panic_instead_of_wrapping),
        FIXTURE_TEST(integers_of_two_types_compare_exactly),
        FIXTURE_TEST(casts_follow_the_language),
        FIXTURE_TEST(primitives_work_at_compile_time),
        FIXTURE_TEST(ratios_round_as_the_c_library_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
