// Tests ir_finish: pruning, tail calls, last uses, drops and takes.
#include "sema/derive/function.h"
#include "test/unit/ir_fixture.h"

// The nth instruction with the opcode, or NULL.
static const IrInstruction *find(const IrFunction *function, IrOpcode opcode, uint32_t nth) {
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            const IrInstruction *instruction = &block->instructions.items[j];
            if (instruction->opcode == opcode && nth-- == 0) return instruction;
        }
    }
    return NULL;
}

static void assert_drops(const IrInstruction *instruction, IrOperand local) {
    assert_int_equal(instruction->opcode, IR_DROP);
    assert_int_equal(instruction->operands.items[0].local, local.local);
}

static void unreachable_blocks_are_pruned(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrBlock *end = ir_new_block(b, "end");
    ir_jump(b, end);
    ir_panic(b, ir_string(b, "never"));
    ir_enter(b, end);
    IrFunction *function = fixture_finish(b, ir_unit(b));
    assert_int_equal(function->blocks.count, 2);
    assert_int_equal(end->index, 1);
}

static void a_tail_call_is_found_through_copies_and_jumps(void **state) {
    enum { ARMS = 5000 };
    Fixture *fixture = *state;
    IrFunction *exclaim = fixture_exclaim(fixture);
    IrBuilder *b = fixture_function(fixture, fixture->str);
    IrOperand condition = build_parameter(b, fixture->u8);
    IrOperand result = build_variable(b, ir_string(b, ""));
    IrBlock **joins = ARENA_ARRAY(b->arena, IrBlock *, ARMS);
    for (int i = 0; i < ARMS; i++) {
        IrBlock *next = derive_when(b, condition);
        ir_assign(b, result.local, ir_call(b, exclaim, OPERANDS(result)));
        joins[i] = ir_new_block(b, "join");
        ir_jump(b, joins[i]);
        ir_enter(b, next);
    }
    for (int i = ARMS - 1; i >= 0; i--) ir_enter(b, joins[i]);
    IrFunction *function = fixture_finish(b, build_variable(b, result));
    assert_true(find(function, IR_CALL, 0)->is_tail);
    assert_true(find(function, IR_CALL, ARMS - 1)->is_tail);
}

static void a_call_whose_result_is_replaced_is_no_tail_call(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->str);
    IrOperand text = build_parameter(b, fixture->str);
    IrOperand result = ir_call(b, fixture_exclaim(fixture), OPERANDS(text));
    ir_assign(b, result.local, text);
    assert_false(find(fixture_finish(b, result), IR_CALL, 0)->is_tail);
}

static void a_call_before_an_endless_loop_is_no_tail_call(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    ir_call(b, b->function, NULL, 0);
    IrBlock *loop = ir_new_block(b, "loop");
    ir_enter(b, loop);
    ir_jump(b, loop);
    assert_false(find(fixture_finish(b, ir_unit(b)), IR_CALL, 0)->is_tail);
}

static void a_void_call_ends_a_void_function(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->types.simple[TYPE_VOID]);
    ir_call(b, b->function, NULL, 0);
    assert_true(find(fixture_finish(b, ir_unit(b)), IR_CALL, 0)->is_tail);
}

static void a_tail_call_passes_only_the_callers_references(void **state) {
    Fixture *fixture = *state;
    for (int is_own = 0; is_own < 2; is_own++) {
        IrBuilder *b = fixture_function(fixture, fixture->unit);
        IrOperand root = build_parameter(b, type_reference(&fixture->types, fixture->str));
        if (is_own) root = build_variable(b, ir_string(b, ""));
        ir_call(b, b->function, OPERANDS(ir_reference(ir_place(b, root))));
        assert_int_equal(find(fixture_finish(b, ir_unit(b)), IR_CALL, 0)->is_tail, !is_own);
    }
}

static void only_the_final_occurrence_is_last(void **state) {
    Fixture *fixture = *state;
    Type *pair = fixture_pair(fixture, fixture->str, fixture->str);
    IrBuilder *b = fixture_function(fixture, pair);
    IrOperand text = build_parameter(b, fixture->str);
    IrFunction *function = fixture_finish(b, build(b, IR_AGGREGATE, pair, OPERANDS(text, text)));
    assert_false(find(function, IR_AGGREGATE, 0)->operands.items[0].is_last);
    assert_true(find(function, IR_AGGREGATE, 0)->operands.items[1].is_last);
    assert_null(find(function, IR_DROP, 0));
}

static void an_operand_that_is_also_the_root_is_dropped_after(void **state) {
    Fixture *fixture = *state;
    Type *tree = fixture_record(fixture, "tree", NULL, 0);
    VECTOR_PUSH(&fixture->context.arena, &tree->members, fixture_list(fixture, tree));
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrOperand root = build_parameter(b, tree);
    ir_grow(b, IR_PUSH, ir_field(b, ir_place(b, root), 0), root);
    const IrInstruction *push = find(fixture_finish(b, ir_unit(b)), IR_PUSH, 0);
    assert_false(push->operands.items[0].is_last);
    assert_drops(push + 1, root);
}

static void unused_values_are_dropped_at_once(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrOperand parameter = build_parameter(b, fixture->str);
    IrOperand result = ir_call(b, fixture_exclaim(fixture), OPERANDS(ir_string(b, "")));
    const IrInstruction *call = find(fixture_finish(b, ir_unit(b)), IR_CALL, 0);
    assert_drops(call - 1, parameter);
    assert_drops(call + 1, result);
}

static void a_value_that_dies_on_a_shared_edge_gets_a_block(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrOperand text = build_parameter(b, fixture->str);
    IrBlock *join = derive_when(b, build_parameter(b, fixture->u8));
    build_variable(b, text);
    ir_enter(b, join);
    const IrBlock *edge = find(fixture_finish(b, ir_unit(b)), IR_BRANCH, 0)->targets[1];
    assert_drops(&edge->instructions.items[0], text);
    assert_ptr_equal(ir_terminator(edge)->targets[0], join);
}

static void nothing_is_dropped_on_the_way_to_a_panic(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->str);
    IrOperand text = build_parameter(b, fixture->str);
    IrBlock *rest = derive_when(b, build_parameter(b, fixture->u8));
    ir_panic(b, ir_string(b, "no"));
    ir_enter(b, rest);
    assert_null(find(fixture_finish(b, text), IR_DROP, 0));
}

typedef enum {
    THEN_REPLACE,
    THEN_REPLACE_FIELD,
    THEN_READ_OTHER_FIELD,
    THEN_READ_LIST_LENGTH,
    THEN_RETURN, // From here on, the part can still be seen.
    THEN_READ_OWN_LENGTH,
    THEN_READ_ANY_ITEM,
    THEN_READ_WHOLE,
    THEN_MOVE_INDEX,
    THEN_REPLACE_SOMETIMES,
    SEQUEL_COUNT,
} Sequel;

// Loads `p.0[i]` from a `&([]str, str)`, goes on with the sequel, and mostly stores it back.
static bool is_taken_before(Fixture *fixture, Sequel sequel) {
    Type *list = fixture_list(fixture, fixture->str);
    Type *pair = type_reference(&fixture->types, fixture_pair(fixture, list, fixture->str));
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrPlace *whole = ir_place(b, build_parameter(b, pair));
    IrOperand index = build_parameter(b, fixture->u8);
    IrPlace *items = ir_field(b, whole, 0);
    IrPlace *part = ir_item(b, items, index, false);
    IrOperand value = ir_load(b, part);
    switch (sequel) {
    case THEN_REPLACE_FIELD: ir_store(b, items, build(b, IR_LIST, list, NULL, 0)); // fall through
    case THEN_RETURN: ir_return(b, ir_unit(b)); break;
    case THEN_READ_OTHER_FIELD: ir_load(b, ir_field(b, whole, 1)); break;
    case THEN_READ_LIST_LENGTH: ir_length(b, items); break;
    case THEN_READ_OWN_LENGTH: ir_length(b, part); break;
    case THEN_READ_ANY_ITEM: ir_load(b, ir_item(b, items, build_i64(b, 0), false)); break;
    case THEN_READ_WHOLE: ir_load(b, whole); break;
    case THEN_MOVE_INDEX: ir_assign(b, index.local, ir_integer(b, TYPE_U8, 0)); break;
    case THEN_REPLACE_SOMETIMES: derive_return_if(b, index, ir_unit(b)); break;
    default: break;
    }
    ir_store(b, part, value);
    return find(fixture_finish(b, ir_unit(b)), IR_LOAD, 0)->moves_out;
}

static void a_part_is_taken_only_if_nothing_reads_it_again(void **state) {
    for (int sequel = 0; sequel < SEQUEL_COUNT; sequel++) {
        if (is_taken_before(*state, (Sequel)sequel) != (sequel < THEN_RETURN)) {
            fail_msg("sequel %d", sequel);
        }
    }
}

static void fields_are_taken_from_a_dying_value_but_not_in_a_loop(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->str);
    IrPlace *pair =
        ir_place(b, build_parameter(b, fixture_pair(fixture, fixture->str, fixture->str)));
    ItemLoop loop = derive_loop_begin(b, build_i64(b, 2));
    derive_load_field(b, pair, 0);
    derive_loop_end(b, loop);
    derive_load_field(b, pair, 0);
    IrFunction *function = fixture_finish(b, derive_load_field(b, pair, 1));
    assert_false(find(function, IR_LOAD, 0)->moves_out);
    assert_true(find(function, IR_LOAD, 1)->moves_out);
    assert_true(find(function, IR_LOAD, 2)->moves_out);
}

// Writes random functions over `str`, `[2]str` and `([2]str, str)`, which are its three levels.
typedef struct {
    Fixture *fixture;
    IrBuilder *builder;
    uint64_t seed;
    Type *levels[3];
    IrPlace *roots[3][2];
    IrOperand indexes[2];
} Generator;

static uint32_t pick(Generator *generator, uint32_t count) {
    generator->seed = (generator->seed * 6364136223846793005U) + 1442695040888963407U;
    return (uint32_t)(generator->seed >> 33) % count;
}

static IrPlace *pick_place(Generator *generator, uint32_t level) {
    IrBuilder *b = generator->builder;
    uint32_t way = pick(generator, 5);
    if (level >= 2) return generator->roots[2][pick(generator, 2)];
    if (way == 0) return generator->roots[level][pick(generator, 2)];
    if (level == 1 || way == 1) return ir_field(b, pick_place(generator, 2), 1 - level);
    uint32_t index = pick(generator, 2);
    return ir_item(b, pick_place(generator, 1),
                   way == 2 ? build_i64(b, index) : generator->indexes[index], false);
}

static void add_random_statements(Generator *generator, uint32_t depth) {
    IrBuilder *b = generator->builder;
    uint32_t level = pick(generator, 5) / 2;
    IrPlace *source = pick_place(generator, level);
    IrOperand value = build_variable(b, ir_load(b, source));
    if (level == 0) {
        ir_grow(b, IR_PUSH, ir_place(b, value), ir_integer(b, TYPE_U8, 'a' + pick(generator, 26)));
    }

    IrOperand index = generator->indexes[pick(generator, 2)];
    IrOperand one = ir_integer(b, TYPE_U8, 1);
    uint32_t shape = pick(generator, depth > 0 ? 5 : 2);
    if (shape == 0) ir_assign(b, index.local, ir_binary(b, OPERATOR_BIT_XOR, index, one));
    if (shape == 2) add_random_statements(generator, depth - 1);
    if (shape == 3) {
        ItemLoop loop = derive_loop_begin(b, build_i64(b, 2));
        add_random_statements(generator, depth - 1);
        derive_loop_end(b, loop);
    }
    IrBlock *join = shape == 4 ? derive_when(b, index) : ir_new_block(b, "next");
    ir_store(b, pick(generator, 2) ? source : pick_place(generator, level), value);
    ir_enter(b, join);
}

// Every string is made afresh, because a part of a constant is never taken.
static IrOperand fresh_value(Generator *generator, IrBuilder *b, uint32_t level) {
    Type *type = generator->levels[level];
    if (level == 0) {
        return build(b, IR_LIST, type, OPERANDS(ir_integer(b, TYPE_U8, 'A' + pick(generator, 26))));
    }
    IrOperand parts[2];
    parts[0] = fresh_value(generator, b, level - 1);
    parts[1] = fresh_value(generator, b, 0);
    return build(b, level == 1 ? IR_LIST : IR_AGGREGATE, type, parts, 2);
}

// An unfinished function never moves anything, so running it gives the language's plain meaning.
static const char *run_random_function(Generator generator, bool is_finished) {
    Fixture *fixture = generator.fixture;
    Type *top = generator.levels[2];
    IrBuilder *b = generator.builder = fixture_function(fixture, top);
    IrPlace *reference = ir_place(b, build_parameter(b, type_reference(&fixture->types, top)));
    for (uint32_t i = 0; i < 6; i++) {
        generator.roots[i / 2][i % 2] = ir_place(b, fresh_value(&generator, b, i / 2));
    }
    generator.roots[2][1] = reference;
    for (uint32_t i = 0; i < 2; i++) {
        generator.indexes[i] = build_variable(b, ir_integer(b, TYPE_U8, i));
    }
    for (int i = 0; i < 6; i++) add_random_statements(&generator, 3);
    IrOperand result = ir_load(b, generator.roots[2][0]);
    ir_return(b, result);
    if (is_finished) fixture_finish(b, result);

    IrBuilder *caller = fixture_function(fixture, fixture->str);
    IrOperand passed = fresh_value(&generator, caller, 2);
    IrOperand returned =
        ir_call(caller, b->function, OPERANDS(ir_reference(ir_place(caller, passed))));
    IrOperand text = build_variable(caller, ir_string(caller, ""));
    derive_show(&fixture->deriver, caller, ir_place(caller, text), passed, FORMAT_PLAIN, false);
    derive_show(&fixture->deriver, caller, ir_place(caller, text), returned, FORMAT_PLAIN, false);
    IrGlobal *global = fixture_global(fixture, "x", fixture_finish(caller, text));
    assert_true(eval_global(&fixture->types, global, fixture->callbacks));
    return global->value->string.bytes;
}

static void finishing_never_changes_what_a_function_does(void **state) {
    Fixture *fixture = *state;
    Type *list = fixture_list(fixture, fixture->str);
    Generator generator = {
        .fixture = fixture,
        .levels = {fixture->str, list, fixture_pair(fixture, list, fixture->str)}};
    for (generator.seed = 0; generator.seed < 600; generator.seed++) {
        const char *expected = run_random_function(generator, false);
        assert_string_equal(run_random_function(generator, true), expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(unreachable_blocks_are_pruned),
        FIXTURE_TEST(a_tail_call_is_found_through_copies_and_jumps),
        FIXTURE_TEST(a_call_whose_result_is_replaced_is_no_tail_call),
        FIXTURE_TEST(a_call_before_an_endless_loop_is_no_tail_call),
        FIXTURE_TEST(a_void_call_ends_a_void_function),
        FIXTURE_TEST(a_tail_call_passes_only_the_callers_references),
        FIXTURE_TEST(only_the_final_occurrence_is_last),
        FIXTURE_TEST(an_operand_that_is_also_the_root_is_dropped_after),
        FIXTURE_TEST(unused_values_are_dropped_at_once),
        FIXTURE_TEST(a_value_that_dies_on_a_shared_edge_gets_a_block),
        FIXTURE_TEST(nothing_is_dropped_on_the_way_to_a_panic),
        FIXTURE_TEST(a_part_is_taken_only_if_nothing_reads_it_again),
        FIXTURE_TEST(fields_are_taken_from_a_dying_value_but_not_in_a_loop),
        FIXTURE_TEST(finishing_never_changes_what_a_function_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
