// Tests the derived printing, comparing and hashing, by running them in the evaluator.
#include "sema/derive/function.h"
#include "test/unit/ir_fixture.h"

#include <string.h>

static IrBuilder *start(Fixture *fixture) {
    return fixture_function(fixture, fixture->unit);
}

static void numbers_follow_their_holes(void **state) {
    static const struct {
        TypeKind kind;
        const char *number;
        FormatSpec spec;
        const char *text;
    } cases[] = {
        {TYPE_I64, "-9223372036854775808", {'v', 0, ' ', 0, -1}, "-9223372036854775808"},
        {TYPE_U64, "18446744073709551615", {'x', 0, ' ', 0, -1}, "ffffffffffffffff"},
        {TYPE_I8, "-5", {'b', 0, ' ', 0, -1}, "-101"},
        {TYPE_U16, "8", {'o', 0, ' ', 5, 3}, "  010"},
        {TYPE_I32, "-7", {'d', '=', '0', 4, -1}, "-007"},
        {TYPE_U8, "233", {'c', 0, ' ', 0, -1}, "\xe9"},
        {TYPE_U32, "233", {'c', '^', '*', 3, -1}, "*\xc3\xa9*"},
        {TYPE_F32, "0.1", {'v', 0, ' ', 0, -1}, "0.1"},
        {TYPE_F64, "0.5", {'f', 0, ' ', 0, -1}, "0.500000"},
        {TYPE_RAT, "-1/3", {'v', 0, ' ', 0, -1}, "-1/3"},
        {TYPE_RAT, "2", {'v', 0, ' ', 0, -1}, "2"},
        {TYPE_RAT, "2/3", {'f', 0, ' ', 0, -1}, "0.666667"},
        {TYPE_RAT, "5/2", {'v', 0, ' ', 0, 0}, "2"},
        {TYPE_RAT, "-3/200", {'v', 0, ' ', 0, 2}, "-0.02"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        IrBuilder *b = start(*state);
        IrOperand number = build_number(b, cases[i].kind, cases[i].number);
        assert_string_equal(fixture_format(*state, b, number, cases[i].spec), cases[i].text);
    }
}

static IrOperand pair_of(Fixture *fixture, IrBuilder *b, IrOperand first, IrOperand second) {
    Type *pair = fixture_pair(fixture, ir_operand_type(b->function, first),
                              ir_operand_type(b->function, second));
    return build(b, IR_AGGREGATE, pair, OPERANDS(first, second));
}

static IrOperand error_of(Fixture *fixture, IrBuilder *b, Name name, IrOperand payload) {
    Type *type = fixture_record(fixture, name, FIELDS({"", ir_operand_type(b->function, payload)}));
    type->is_error = type->is_wrapper = true;
    return build(b, IR_AGGREGATE, type, &payload, 1);
}

static void compound_values_are_shown(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    assert_string_equal(fixture_show(fixture, b, build_chain(b, fixture_node(fixture), 2)),
                        "node { value = 1, next = node { value = 0, next = _ } }");

    b = start(fixture);
    IrOperand late = error_of(fixture, b, "oops", ir_string(b, "la\"te"));
    assert_string_equal(
        fixture_show(fixture, b,
                     pair_of(fixture, b, late, error_of(fixture, b, "nan", ir_unit(b)))),
        "(oops(\"la\\\"te\"), nan)");

    b = start(fixture);
    Type *color = type_new_nominal(b->types, TYPE_ENUM, "color");
    VECTOR_PUSH(b->arena, &color->field_names, "red");
    VECTOR_PUSH(b->arena, &color->field_names, "green");
    IrOperand green = ir_constant(constant_integer(b->arena, color, 1));
    IrOperand bytes = ir_copy(b, fixture_list(fixture, fixture->u8), ir_string(b, "AB"));
    assert_string_equal(fixture_show(fixture, b, pair_of(fixture, b, green, bytes)),
                        "(green, [65, 66])");

    b = start(fixture);
    IrOperand empty = build(b, IR_AGGREGATE, fixture_record(fixture, "leaf", NULL, 0), NULL, 0);
    IrOperand pointer = ir_integer(b, TYPE_POINTER, 255);
    assert_string_equal(fixture_show(fixture, b, pair_of(fixture, b, empty, pointer)),
                        "(leaf, 0xff)");
}

static IrOperand float_or_text(Fixture *fixture, IrBuilder *b, IrOperand payload) {
    Type *type = type_union_of_two(b->types, b->types->simple[TYPE_F64], fixture->str);
    return build(b, IR_INJECT, type, &payload, 1);
}

static void a_union_is_shown_as_what_it_holds(void **state) {
    Fixture *fixture = *state;
    FormatSpec spec = {'v', 0, ' ', 5, 2};
    IrBuilder *b = start(fixture);
    IrOperand value = float_or_text(fixture, b, build_number(b, TYPE_F64, "0.125"));
    assert_string_equal(fixture_format(fixture, b, value, spec), " 0.12");

    b = start(fixture);
    value = float_or_text(fixture, b, ir_string(b, "moss"));
    assert_string_equal(fixture_format(fixture, b, value, spec), "mo   ");

    b = start(fixture);
    value = pair_of(fixture, b, float_or_text(fixture, b, ir_string(b, "moss")), ir_unit(b));
    assert_string_equal(fixture_show(fixture, b, value), "(\"moss\", _)");
}

// Each character is an item of a `[]f64`: a digit, or `n` for NaN.
static IrOperand floats(Fixture *fixture, IrBuilder *b, const char *items) {
    IrOperand list = build(b, IR_LIST, fixture_list(fixture, b->types->simple[TYPE_F64]), NULL, 0);
    for (; *items; items++) {
        char digit[] = {*items, '\0'};
        ir_grow(b, IR_PUSH, ir_place(b, list),
                build_number(b, TYPE_F64, *items == 'n' ? "nan" : digit));
    }
    return list;
}

// Gives a digit for each of == != < <= > >=.
static const char *compare_every_way(Fixture *fixture, IrBuilder *b, IrOperand left,
                                     IrOperand right) {
    IrOperand digits = build_variable(b, ir_string(b, ""));
    for (Operator op = OPERATOR_EQUAL; op <= OPERATOR_GREATER_EQUAL; op++) {
        IrOperand truth = derive_compare(&fixture->deriver, b, op, left, right);
        derive_show(&fixture->deriver, b, ir_place(b, digits), truth, FORMAT_PLAIN, false);
    }
    return fixture_show(fixture, b, digits);
}

static void sequences_are_ordered_item_by_item(void **state) {
    static const char *const cases[][3] = {
        {"", "", "100101"},     {"12", "12", "100101"}, {"12", "2", "011100"},
        {"1", "12", "011100"},  {"12", "1", "010011"},  {"1n", "2n", "011100"},
        {"1n", "1n", "010000"},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        IrBuilder *b = start(fixture);
        IrOperand left = pair_of(fixture, b, ir_string(b, "same"), floats(fixture, b, cases[i][0]));
        IrOperand right =
            pair_of(fixture, b, ir_string(b, "same"), floats(fixture, b, cases[i][1]));
        assert_string_equal(compare_every_way(fixture, b, left, right), cases[i][2]);
        if (strchr(cases[i][0], 'n')) continue;

        b = start(fixture);
        assert_string_equal(
            compare_every_way(fixture, b, ir_string(b, cases[i][0]), ir_string(b, cases[i][1])),
            cases[i][2]);
    }
}

static uint64_t hash_of(Fixture *fixture, IrBuilder *b, IrOperand value) {
    return fixture_evaluate(fixture, b, derive_hash(&fixture->deriver, b, value))->bits;
}

static void linked_lists_take_constant_stack(void **state) {
    Fixture *fixture = *state;
    fixture->limits.call_depth = 4;
    Type *node = fixture_node(fixture);
    for (int extra = 0; extra < 2; extra++) {
        IrBuilder *b = start(fixture);
        IrOperand left = build_chain(b, node, 1000);
        IrOperand right = build_chain(b, node, 1000 + extra);
        derive_hash(&fixture->deriver, b, left);
        IrOperand is_equal = derive_compare(&fixture->deriver, b, OPERATOR_EQUAL, left, right);
        assert_string_equal(fixture_show(fixture, b, is_equal), extra ? "0" : "1");
    }
}

static uint64_t hash_number(Fixture *fixture, TypeKind kind, const char *text) {
    IrBuilder *b = start(fixture);
    return hash_of(fixture, b, build_number(b, kind, text));
}

static void equal_values_hash_alike(void **state) {
    Fixture *fixture = *state;
    assert_int_equal(hash_number(fixture, TYPE_F64, "0"), hash_number(fixture, TYPE_F64, "-0"));
    assert_int_equal(hash_number(fixture, TYPE_F64, "nan"), hash_number(fixture, TYPE_F32, "-nan"));
    assert_int_equal(hash_number(fixture, TYPE_I8, "-1"), hash_number(fixture, TYPE_I64, "-1"));
    assert_int_not_equal(hash_number(fixture, TYPE_I8, "-1"), hash_number(fixture, TYPE_I8, "1"));
    assert_int_not_equal(hash_number(fixture, TYPE_RAT, "1/2"),
                         hash_number(fixture, TYPE_RAT, "2"));

    IrBuilder *b = start(fixture);
    uint64_t held = hash_of(fixture, b, float_or_text(fixture, b, ir_string(b, "moss")));
    b = start(fixture);
    assert_int_equal(
        held,
        hash_of(fixture, b, ir_copy(b, fixture_list(fixture, fixture->u8), ir_string(b, "moss"))));
}

// Random hashes would fill about 162 of the 256 buckets.
static void hashes_spread_at_both_ends(void **state) {
    enum { BUCKETS = 256, LEAST_FILLED = 128 };
    Fixture *fixture = *state;
    for (int shift = 0; shift <= 56; shift += 4) {
        IrBuilder *b = start(fixture);
        IrOperand hashes =
            build(b, IR_LIST, fixture_list(fixture, b->types->simple[TYPE_U64]), NULL, 0);
        ItemLoop loop = derive_loop_begin(b, build_i64(b, BUCKETS));
        IrOperand key = ir_binary(b, OPERATOR_SHIFT_LEFT, loop.index, build_i64(b, shift));
        ir_grow(b, IR_PUSH, ir_place(b, hashes), derive_hash(&fixture->deriver, b, key));
        derive_loop_end(b, loop);
        const Constant *list = fixture_evaluate(fixture, b, hashes);
        for (int end = 0; end <= 56; end += 56) {
            bool is_filled[BUCKETS] = {0};
            int filled = 0;
            for (int i = 0; i < BUCKETS; i++) {
                uint8_t bucket = (uint8_t)(list->items[i]->bits >> end);
                filled += !is_filled[bucket];
                is_filled[bucket] = true;
            }
            assert_in_range(filled, LEAST_FILLED, BUCKETS);
        }
    }
}

// Under these, all values of a record are alike.
static IrFunction *find_custom(void *data, DerivedKind kind, Type *record) {
    IrBuilder *b = start(data);
    build_parameter(b, record);
    if (kind == DERIVE_EQUAL) build_parameter(b, record);
    IrOperand result = kind == DERIVE_SHOW
                           ? ir_string(b, "custom")
                           : ir_integer(b, kind == DERIVE_EQUAL ? TYPE_U8 : TYPE_U64, 1);
    b->function->result = result.constant->type;
    return fixture_finish(b, result);
}

static void custom_functions_replace_derived_ones(void **state) {
    Fixture *fixture = *state;
    Deriver *deriver = &fixture->deriver;
    deriver->find_custom = find_custom;
    deriver->data = fixture;
    Type *node = fixture_node(fixture);
    IrBuilder *b = start(fixture);
    IrOperand one = build_chain(b, node, 1);
    IrOperand two = build_chain(b, node, 2);
    IrOperand same_hash =
        ir_binary(b, OPERATOR_EQUAL, derive_hash(deriver, b, one), derive_hash(deriver, b, two));
    IrOperand answers =
        pair_of(fixture, b, derive_compare(deriver, b, OPERATOR_EQUAL, one, two), same_hash);
    assert_string_equal(fixture_show(fixture, b, pair_of(fixture, b, one, answers)),
                        "(custom, (1, 1))");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(numbers_follow_their_holes),
        FIXTURE_TEST(compound_values_are_shown),
        FIXTURE_TEST(a_union_is_shown_as_what_it_holds),
        FIXTURE_TEST(sequences_are_ordered_item_by_item),
        FIXTURE_TEST(linked_lists_take_constant_stack),
        FIXTURE_TEST(equal_values_hash_alike),
        FIXTURE_TEST(hashes_spread_at_both_ends),
        FIXTURE_TEST(custom_functions_replace_derived_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
