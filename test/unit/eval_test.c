// Tests the evaluator's values, calls, globals and limits. A tight step limit shows that nothing
// is copied, because a copy is charged for each item.
#include "sema/derive/function.h"
#include "test/unit/ir_fixture.h"

enum { MANY = 100000 };

static IrBuilder *start(Fixture *fixture) {
    return fixture_function(fixture, fixture->unit);
}

static IrOperand slice(IrBuilder *b, IrOperand list, IrOperand low, IrOperand high) {
    return build(b, IR_SLICE, ir_operand_type(b->function, list), OPERANDS(list, low, high));
}

static void a_change_never_shows_through_another_name(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    Type *grid = fixture_list(fixture, fixture->str);
    IrOperand row = ir_call(b, fixture_exclaim(fixture), OPERANDS(ir_string(b, "ab")));
    IrOperand first =
        build(b, IR_LIST, grid, OPERANDS(row, slice(b, row, build_i64(b, 0), build_i64(b, 1))));
    IrOperand second = build_variable(b, first);
    IrPlace *rows = ir_place(b, second);
    ir_grow(b, IR_PUSH, ir_item(b, rows, build_i64(b, 1), false), ir_integer(b, TYPE_U8, 'y'));
    ir_store(b, ir_item(b, ir_item(b, rows, build_i64(b, 0), false), build_i64(b, 0), false),
             ir_integer(b, TYPE_U8, 'x'));
    ir_grow(b, IR_APPEND, rows, second);
    ir_grow(b, IR_APPEND, rows, first);
    assert_string_equal(fixture_show(fixture, b, second),
                        "[\"xb!\", \"ay\", \"xb!\", \"ay\", \"ab!\", \"a\"]");
}

// `fn(target &T, value T) { &target = value; }`
static void store_by_call(Fixture *fixture, IrBuilder *caller, IrPlace *place, IrOperand value) {
    IrBuilder *b = start(fixture);
    IrOperand target = build_parameter(b, type_reference(b->types, value.constant->type));
    ir_assign(b, target.local, build_parameter(b, value.constant->type));
    ir_call(caller, fixture_finish(b, ir_unit(b)), OPERANDS(ir_reference(place), value));
}

static void references_reach_bytes_and_payloads(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    Type *optional = type_union_of_two(b->types, fixture->str, fixture->unit);
    IrOperand value = build(b, IR_INJECT, optional, OPERANDS(ir_string(b, "")));
    IrPlace *text = ir_payload(b, ir_place(b, value), fixture->str);
    store_by_call(fixture, b, text, ir_string(b, "moss"));
    store_by_call(fixture, b, ir_item(b, text, build_i64(b, 0), false),
                  ir_integer(b, TYPE_U8, 'b'));
    assert_string_equal(fixture_show(fixture, b, value), "boss");
}

static void a_list_in_a_record_grows_in_place_through_a_call(void **state) {
    Fixture *fixture = *state;
    fixture->limits.steps = 50 * MANY;
    Type *list = fixture_list(fixture, fixture->i64);
    IrBuilder *with = fixture_function(fixture, list);
    IrOperand items = build_parameter(with, list);
    ir_grow(with, IR_PUSH, ir_place(with, items), build_parameter(with, fixture->i64));
    fixture_finish(with, items);

    IrBuilder *b = start(fixture);
    Type *bag = fixture_record(fixture, "bag", FIELDS({"items", list}));
    IrPlace *field = ir_field(
        b, ir_place(b, build(b, IR_AGGREGATE, bag, OPERANDS(build(b, IR_LIST, list, NULL, 0)))), 0);
    ItemLoop loop = derive_loop_begin(b, build_i64(b, MANY));
    ir_store(b, field, ir_call(b, with->function, OPERANDS(ir_load(b, field), loop.index)));
    derive_loop_end(b, loop);
    const Constant *result = fixture_evaluate(fixture, b, ir_load(b, field));
    assert_non_null(result);
    assert_int_equal(result->count, MANY);
    assert_int_equal(result->items[MANY - 1]->bits, MANY - 1);
}

static void a_queue_takes_constant_time_and_memory(void **state) {
    Fixture *fixture = *state;
    fixture->limits = (EvalLimits){.steps = 30 * MANY, .call_depth = 2, .memory = 10000};
    IrBuilder *b = start(fixture);
    IrOperand one = build_i64(b, 1);
    IrOperand queue = build(b, IR_LIST, fixture_list(fixture, fixture->i64), OPERANDS(one, one));
    ItemLoop loop = derive_loop_begin(b, build_i64(b, MANY));
    ir_grow(b, IR_PUSH, ir_place(b, queue), loop.index);
    ir_assign(b, queue.local, slice(b, queue, one, build_i64(b, 3)));
    derive_loop_end(b, loop);
    assert_string_equal(fixture_show(fixture, b, queue), "[99998, 99999]");
}

static void a_million_deep_chain_is_kept_and_freed(void **state) {
    enum { DEPTH = 1000000 };
    Fixture *fixture = *state;
    Type *node = fixture_node(fixture);
    IrBuilder *b = start(fixture);
    build_chain(b, node, DEPTH);
    const Constant *link = fixture_evaluate(fixture, b, build_chain(b, node, DEPTH));
    int depth = 0;
    for (; link->member->type == node; link = link->member->items[1]) depth++;
    assert_int_equal(depth, DEPTH);
}

static void shared_parts_stay_shared_within_and_between_globals(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    IrOperand level = ir_string(b, "leaf");
    for (int i = 0; i < 100; i++) {
        level = build(b, IR_LIST, fixture_list(fixture, ir_operand_type(b->function, level)),
                      OPERANDS(level, level));
    }
    const Constant *tree = fixture_evaluate(fixture, b, level);
    assert_ptr_equal(tree->items[0], tree->items[1]);

    b = start(fixture);
    IrPlace *branch = ir_item(b, ir_place(b, ir_constant(tree)), build_i64(b, 1), false);
    assert_ptr_equal(fixture_evaluate(fixture, b, ir_load(b, branch)), tree->items[0]);
}

static void a_closure_outlives_its_global(void **state) {
    Fixture *fixture = *state;
    IrFunction *exclaim = fixture_exclaim(fixture);
    exclaim->capture_count = 1;
    IrBuilder *b = start(fixture);
    Type *type = type_function(b->types, (TypeList){0}, fixture->str, b->types->pure);
    IrInstruction *make = ir_emit(b, IR_CLOSURE, type, OPERANDS(ir_string(b, "hi")));
    make->function = exclaim;
    IrOperand closure = ir_constant(fixture_evaluate(fixture, b, ir_local(make->result)));

    b = start(fixture);
    assert_string_equal(
        fixture_show(fixture, b, build(b, IR_CALL_VALUE, fixture->str, &closure, 1)), "hi!");
    b = start(fixture);
    assert_string_equal(fixture_show(fixture, b, closure), "<function>");
}

static void bytes_are_found_in_a_constant_list(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    IrOperand list = ir_copy(b, fixture_list(fixture, fixture->u8), ir_string(b, "a,b,c"));
    const Constant *bytes = fixture_evaluate(fixture, b, list);
    assert_int_equal(bytes->items[2]->bits, 'b');
    const char *found[] = {"1", "1", "3", "3", "-1", "-1", "-1"};
    for (size_t from = 0; from < COUNT_OF(found); from++) {
        b = start(fixture);
        IrOperand arguments[] = {ir_constant(bytes), ir_integer(b, TYPE_U8, ','),
                                 build_i64(b, (int64_t)from)};
        assert_string_equal(
            fixture_show(fixture, b, derive_primitive(b, PRIMITIVE_STR_FIND_BYTE, arguments)),
            found[from]);
    }
}

// Expects one more error, at the global and with a label where it happened.
static void assert_fails(Fixture *fixture, IrBuilder *b, const char *reason) {
    uint32_t errors = fixture->context.diagnostics.error_count;
    assert_null(fixture_evaluate(fixture, b, ir_unit(b)));
    assert_int_equal(fixture->context.diagnostics.error_count, errors + 1);
    const Diagnostic *error = VECTOR_LAST(&fixture->context.diagnostics.list);
    assert_contains(error->message, reason);
    assert_ptr_equal(error->span.source, fixture->span.source);
    assert_int_equal(error->labels.count, 1);
}

static void whatever_ends_a_program_is_an_error(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    ir_load(b, ir_item(b, ir_place(b, ir_string(b, "abc")), build_i64(b, 7), false));
    assert_fails(fixture, b, "index 7 is out of bounds for length 3");

    b = start(fixture);
    slice(b, ir_string(b, "abc"), build_i64(b, -1), build_i64(b, 2));
    assert_fails(fixture, b, "-1..<2 is out of bounds for length 3");

    b = start(fixture);
    ir_panic(b, ir_string(b, "too many\nlines"));
    assert_fails(fixture, b, "panics at compile time: too many...");

    b = start(fixture);
    ir_emit(b, IR_HALT, NULL, NULL, 0);
    assert_fails(fixture, b, "halts");

    b = start(fixture);
    IrExternal external = {
        .symbol = "getpid",
        .type = type_function(b->types, (TypeList){0}, fixture->unit, b->types->pure)};
    ir_emit(b, IR_EXTERNAL, NULL, NULL, 0)->external = &external;
    assert_fails(fixture, b, "calls `getpid`");
}

static void each_limit_is_an_error(void **state) {
    Fixture *fixture = *state;
    fixture->limits = (EvalLimits){.steps = 1000000, .call_depth = 100, .memory = 1 << 20};
    IrBuilder *b = start(fixture);
    ir_call(b, b->function, NULL, 0);
    assert_fails(fixture, b, "1000000 steps");

    b = start(fixture);
    ir_call(b, b->function, NULL, 0);
    ir_panic(b, ir_string(b, "so it is no tail call"));
    assert_fails(fixture, b, "100 nested calls");

    b = start(fixture);
    build_chain(b, fixture_node(fixture), MANY);
    assert_fails(fixture, b, "1 MiB of memory");

    b = start(fixture);
    ir_grow(b, IR_RESERVE, ir_place(b, ir_string(b, "x")), build_i64(b, INT64_MAX));
    assert_fails(fixture, b, "1 MiB of memory");

    b = start(fixture);
    IrOperand square = build_variable(b, build_number(b, TYPE_RAT, "3/2"));
    ItemLoop loop = derive_loop_begin(b, build_i64(b, 64));
    ir_assign(b, square.local, ir_binary(b, OPERATOR_MULTIPLY, square, square));
    derive_loop_end(b, loop);
    assert_fails(fixture, b, "1000000 steps");
}

static void a_cycle_is_reported_once_as_a_chain(void **state) {
    Fixture *fixture = *state;
    const char *names[] = {"a", "b", "c"};
    IrBuilder *builders[3];
    IrGlobal *globals[3];
    for (int i = 0; i < 3; i++) {
        builders[i] = start(fixture);
        globals[i] = fixture_global(fixture, names[i], builders[i]->function);
    }
    for (int i = 0; i < 3; i++) {
        fixture_finish(builders[i], build_global(builders[i], globals[(i + 1) % 3]));
    }
    for (int i = 0; i < 3; i++) {
        assert_false(eval_global(&fixture->types, globals[i], fixture->callbacks));
    }
    assert_int_equal(fixture->context.diagnostics.error_count, 1);
    assert_contains(fixture->context.diagnostics.list.items[0]->message, "c -> a -> b -> c");
}

static bool prepare_by_evaluating(void *data, IrFunction *function) {
    Fixture *fixture = data;
    return eval_global(&fixture->types, function->origin, fixture->callbacks);
}

static void preparing_a_function_may_close_a_cycle(void **state) {
    Fixture *fixture = *state;
    fixture->callbacks.prepare = prepare_by_evaluating;
    IrFunction *function =
        ir_function_new(&fixture->context.arena, "f", fixture->span, fixture->unit);
    IrGlobal *global = fixture_global(fixture, "a", function);
    function->origin = global;
    assert_false(eval_global(&fixture->types, global, fixture->callbacks));
    assert_int_equal(fixture->context.diagnostics.error_count, 1);
    assert_contains(fixture->context.diagnostics.list.items[0]->message, "a -> a");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(a_change_never_shows_through_another_name),
        FIXTURE_TEST(references_reach_bytes_and_payloads),
        FIXTURE_TEST(a_list_in_a_record_grows_in_place_through_a_call),
        FIXTURE_TEST(a_queue_takes_constant_time_and_memory),
        FIXTURE_TEST(a_million_deep_chain_is_kept_and_freed),
        FIXTURE_TEST(shared_parts_stay_shared_within_and_between_globals),
        FIXTURE_TEST(a_closure_outlives_its_global),
        FIXTURE_TEST(bytes_are_found_in_a_constant_list),
        FIXTURE_TEST(whatever_ends_a_program_is_an_error),
        FIXTURE_TEST(each_limit_is_an_error),
        FIXTURE_TEST(a_cycle_is_reported_once_as_a_chain),
        FIXTURE_TEST(preparing_a_function_may_close_a_cycle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
