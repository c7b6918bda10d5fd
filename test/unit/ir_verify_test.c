// Tests that each of the verifier's checks can fail.
#include "sema/derive/function.h"
#include "test/unit/ir_fixture.h"

static void assert_rejected(IrBuilder *b, const char *reason) {
    if (!ir_terminator(b->block)) ir_unreachable(b);
    assert_contains(ir_verify(b->types, b->function), reason);
}

static void the_outline_is_checked(void **state) {
    Fixture *fixture = *state;
    IrFunction *empty = ir_function_new(&fixture->context.arena, "f", fixture->span, fixture->unit);
    assert_contains(ir_verify(&fixture->types, empty), "no blocks");

    IrBuilder *b = fixture_function(fixture, fixture->unit);
    assert_contains(ir_verify(b->types, b->function), "does not end");
    b->block->index = 1;
    assert_rejected(b, "wrong index");
    ir_add_local(b, fixture->types.simple[TYPE_WHOLE_CONSTANT], NULL);
    assert_rejected(b, "a type that no value has");
    b->function->capture_count = 1;
    assert_rejected(b, "a capture has no parameter");
    b->function->parameter_count = 2;
    assert_rejected(b, "a parameter has no local");
}

static void targets_are_checked(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    ir_jump(b, ir_new_block(b, "never entered"));
    assert_rejected(b, "not in the function");
    ir_terminator(b->block)->targets[0] = b->block;
    assert_rejected(b, "is the entry");
    VECTOR_PUSH(b->arena, &b->block->instructions, *ir_terminator(b->block));
    assert_rejected(b, "ends its block early");
}

// The locals of the function that assert_instruction_rejected makes.
enum { TEXT, NUMBER, REFERENCE, FLAG, UNKNOWN };

static void assert_instruction_rejected(Fixture *fixture, IrInstruction instruction,
                                        const char *reason) {
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    ir_add_local(b, fixture->str, NULL);
    ir_add_local(b, fixture->i64, NULL);
    ir_add_local(b, type_reference(b->types, fixture->str), NULL);
    ir_add_local(b, fixture->u8, NULL);
    VECTOR_PUSH(b->arena, &b->block->instructions, instruction);
    assert_rejected(b, reason);
}

static void shapes_and_locals_are_checked(void **state) {
    IrPlace text = {.root = TEXT};
    const struct {
        IrOpcode opcode;
        IrLocalId result;
        IrOperand operand;
        IrPlace *place;
        const char *reason;
    } cases[] = {
        {IR_COPY, IR_NO_LOCAL, {.local = TEXT}, NULL, "needs a result"},
        {IR_DROP, TEXT, {.local = TEXT}, NULL, "cannot have a result"},
        {IR_PUSH, IR_NO_LOCAL, {.local = FLAG}, NULL, "needs a place"},
        {IR_DROP, IR_NO_LOCAL, {.local = TEXT}, &text, "cannot have a place"},
        {IR_BINARY, NUMBER, {.local = NUMBER}, NULL, "number of operands"},
        {IR_COPY, TEXT, {.reference = &text}, NULL, "only a call"},
        {IR_COPY, TEXT, {.local = UNKNOWN}, NULL, "reads an unknown"},
        {IR_COPY, UNKNOWN, {.local = TEXT}, NULL, "writes an unknown"},
        {IR_COPY, TEXT, {.local = REFERENCE}, NULL, "only be the root"},
        {IR_COPY, REFERENCE, {.local = TEXT}, NULL, "when it is bound"},
        {IR_COPY, TEXT, {.local = TEXT}, NULL, "that it writes"},
        {IR_APPEND, IR_NO_LOCAL, {.local = TEXT}, &text, "an operand is the root"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        IrOperand operand = cases[i].operand;
        IrInstruction instruction = {.opcode = cases[i].opcode,
                                     .result = cases[i].result,
                                     .operands = {&operand, 1, 1},
                                     .place = cases[i].place};
        assert_instruction_rejected(*state, instruction, cases[i].reason);
    }
}

static void steps_are_checked(void **state) {
    Fixture *fixture = *state;
    IrStep steps[] = {
        {.kind = IR_STEP_FIELD, .type = fixture->u8},
        {.kind = IR_STEP_PAYLOAD, .type = fixture->str},
        {.kind = IR_STEP_ITEM, .type = fixture->i64, .index.local = NUMBER},
        {.kind = IR_STEP_ITEM, .type = fixture->u8, .index.local = TEXT},
    };
    const char *reasons[] = {"a field", "a member", "an item", "not an integer"};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        IrPlace place = {TEXT, 1, &steps[i]};
        IrInstruction load = {.opcode = IR_LOAD, .result = FLAG, .place = &place};
        assert_instruction_rejected(fixture, load, reasons[i]);
    }
}

static void every_opcode_has_its_types_checked(void **state) {
    Fixture *fixture = *state;
    IrOperand number[] = {{.local = NUMBER}, {.local = FLAG}, {.local = FLAG}};
    IrOperandList one = {number, 1, 1};
    IrOperandList two = {number, 2, 2};
    IrPlace text = {.root = TEXT};
    IrPlace flag = {.root = FLAG};
    IrFunction *exclaim = fixture_exclaim(fixture);
    IrExternal external = {
        .type = type_function(&fixture->types, (TypeList){0}, fixture->str, fixture->types.pure)};
    IrInstruction cases[] = {
        {IR_COPY, FLAG, .operands = one},
        {IR_GLOBAL, FLAG, .global = fixture_global(fixture, "g", exclaim)},
        {IR_LOAD, FLAG, .place = &text},
        {IR_STORE, IR_NO_LOCAL, .operands = one, .place = &(IrPlace){.root = NUMBER}},
        {IR_STORE, IR_NO_LOCAL, .operands = one, .place = &(IrPlace){.root = REFERENCE}},
        {IR_LENGTH, NUMBER, .place = &flag},
        {IR_IS, FLAG, .place = &text, .tested = fixture->str},
        {IR_UNARY, NUMBER, .operands = one, .op = OPERATOR_NOT},
        {IR_BINARY, NUMBER, .operands = two, .op = OPERATOR_ADD},
        {IR_BINARY, NUMBER, .operands = two, .op = OPERATOR_LESS},
        {IR_CAST, TEXT, .operands = one},
        {IR_AGGREGATE, TEXT, .operands = two},
        {IR_LIST, TEXT, .operands = two},
        {IR_INJECT, NUMBER, .operands = one},
        {IR_RESHAPE, NUMBER, .operands = one},
        {IR_CLOSURE, TEXT, .function = exclaim},
        {IR_SLICE, TEXT, .operands = {number, 3, 3}},
        {IR_PUSH, IR_NO_LOCAL, .operands = one, .place = &text},
        {IR_APPEND, IR_NO_LOCAL, .operands = one, .place = &text},
        {IR_RESERVE, IR_NO_LOCAL, .operands = one, .place = &flag},
        {IR_CALL, TEXT, .operands = one, .function = exclaim},
        {IR_CALL, TEXT, .function = exclaim},
        {IR_CALL_VALUE, TEXT, .operands = one},
        {IR_PRIMITIVE, NUMBER, .operands = one, .primitive = PRIMITIVE_COUNT_ONES},
        {IR_EXTERNAL, TEXT, .operands = one, .external = &external},
        {IR_DROP, IR_NO_LOCAL, .operands = one},
        {IR_BIND, REFERENCE, .place = &flag},
        {IR_RETURN, IR_NO_LOCAL, .operands = one},
        {IR_PANIC, IR_NO_LOCAL, .operands = one},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_instruction_rejected(fixture, cases[i], "types do not fit");
    }
}

static IrOperand last(IrOperand operand) {
    operand.is_last = true;
    return operand;
}

static void assert_last_uses_rejected(IrBuilder *b, const char *reason) {
    ir_return(b, ir_unit(b));
    assert_null(ir_verify(b->types, b->function));
    assert_contains(ir_verify_last_uses(b->types, b->function), reason);
}

static IrBuilder *function_of(Fixture *fixture, Type *parameter) {
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    build_parameter(b, parameter);
    return b;
}

static void a_value_is_let_go_exactly_once(void **state) {
    Fixture *fixture = *state;
    IrOperand text = ir_local(0);
    assert_last_uses_rejected(function_of(fixture, fixture->str), "never lets go");

    IrBuilder *b = function_of(fixture, fixture->str);
    build(b, IR_LIST, fixture_list(fixture, fixture->str), OPERANDS(last(text), last(text)));
    assert_last_uses_rejected(b, "holds nothing");

    b = function_of(fixture, fixture->str);
    ir_assign(b, text.local, ir_string(b, ""));
    assert_last_uses_rejected(b, "written while it holds");

    b = function_of(fixture, fixture->i64);
    build_variable(b, last(ir_local(0)));
    assert_last_uses_rejected(b, "no count");

    b = function_of(fixture, fixture->str);
    IrBlock *loop = ir_new_block(b, "loop");
    ir_enter(b, loop);
    ir_emit(b, IR_DROP, NULL, &text, 1);
    ir_jump(b, loop);
    assert_last_uses_rejected(b, "only some ways");
}

static void nothing_outlasts_a_tail_call(void **state) {
    Fixture *fixture = *state;
    for (int returns_result = 0; returns_result < 2; returns_result++) {
        IrBuilder *b = function_of(fixture, fixture->str);
        IrOperand result = ir_call(b, b->function, OPERANDS(ir_local(0)));
        VECTOR_LAST(&b->block->instructions).is_tail = true;
        if (returns_result) ir_return(b, result);
        assert_last_uses_rejected(b, returns_result ? "(call): local 0 never" : "work follows");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(the_outline_is_checked),
        FIXTURE_TEST(targets_are_checked),
        FIXTURE_TEST(shapes_and_locals_are_checked),
        FIXTURE_TEST(steps_are_checked),
        FIXTURE_TEST(every_opcode_has_its_types_checked),
        FIXTURE_TEST(a_value_is_let_go_exactly_once),
        FIXTURE_TEST(nothing_outlasts_a_tail_call),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
