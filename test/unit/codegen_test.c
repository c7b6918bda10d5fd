// Tests the tail call pass, the ownership pass and the choice of machine, on IR built by hand.
#include "codegen/codegen.h"

#include "codegen/passes/optimize/optimize.h"
#include "codegen/passes/passes.h"
#include "sema/ir/builder.h"

#include <setjmp.h>
#include <stdlib.h>

#include <cmocka.h>

#define OPERANDS(...) (IrOperand[]){__VA_ARGS__}, COUNT_OF(((IrOperand[]){__VA_ARGS__}))

typedef struct {
    Context context;
    TypeTable types;
    IrProgram program;
    Type *number; // i64
    Type *row;    // []i64
    Type *grid;   // [][]i64
} Fixture;

static int set_up(void **state) {
    Fixture *fixture = *state = calloc(1, sizeof *fixture);
    if (!fixture) return -1;
    type_table_init(&fixture->types, &fixture->context);
    fixture->program =
        (IrProgram){.context = &fixture->context, .types = &fixture->types, .name = "test"};
    fixture->number = fixture->types.simple[TYPE_I64];
    fixture->row = type_list(&fixture->types, fixture->number, UNSIZED);
    fixture->grid = type_list(&fixture->types, fixture->row, UNSIZED);
    return 0;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    context_free(&fixture->context);
    free(fixture);
    return 0;
}

static IrBuilder begin(Fixture *fixture, Type *result) {
    IrFunction *function = ir_function_new(&fixture->context.arena, "test.f", (Span){0}, result);
    function->index = fixture->program.functions.count;
    VECTOR_PUSH(&fixture->context.arena, &fixture->program.functions, function);
    return ir_builder(&fixture->types, function);
}

static IrOperand parameter(IrBuilder *builder, Type *type) {
    return ir_local(ir_add_parameter(builder, type, NULL));
}

static IrOperand number(IrBuilder *builder, uint64_t value) {
    return ir_integer(builder, TYPE_I64, value);
}

static IrPlace *first_item(IrBuilder *builder, IrOperand list) {
    return ir_item(builder, ir_place(builder, list), number(builder, 0), false);
}

static IrOperand length_of(IrBuilder *builder, IrOperand list) {
    return ir_length(builder, ir_place(builder, list));
}

static IrOperand rest_of(IrBuilder *builder, IrOperand list) {
    IrOperand bounds[] = {list, number(builder, 1), length_of(builder, list)};
    Type *type = ir_operand_type(builder->function, list);
    return ir_local(ir_emit(builder, IR_SLICE, type, bounds, COUNT_OF(bounds))->result);
}

static void return_call(IrBuilder *builder, IrFunction *callee, const IrOperand *arguments,
                        uint32_t count) {
    ir_return(builder, ir_call(builder, callee, arguments, count));
}

static void finish_all(Fixture *fixture) {
    for (uint32_t i = 0; i < fixture->program.functions.count; i++) {
        ir_finish(&fixture->context, fixture->program.functions.items[i]);
    }
}

static void assert_sound(const char *fault) {
    if (fault) fail_msg("%s", fault);
}

static void prepare(Fixture *fixture) {
    finish_all(fixture);
    passes_run(&fixture->program, &(CodegenOptions){.verifies = true});
    for (uint32_t i = 0; i < fixture->program.functions.count; i++) {
        assert_sound(ir_verify(&fixture->types, fixture->program.functions.items[i]));
    }
}

static uint32_t count_of(const IrFunction *function, IrOpcode opcode) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            count += block->instructions.items[j].opcode == opcode;
        }
    }
    return count;
}

static void assert_counting(const IrBuilder *builder, uint32_t retains, uint32_t releases) {
    assert_int_equal(count_of(builder->function, IR_RETAIN), retains);
    assert_int_equal(count_of(builder->function, IR_RELEASE), releases);
    assert_int_equal(count_of(builder->function, IR_DROP), 0);
}

static bool is_borrowed(const IrBuilder *builder, IrOperand local) {
    return builder->function->locals.items[local.local].is_borrowed;
}

static void a_self_call_becomes_a_jump_that_keeps_lifetimes(void **state) {
    Fixture *fixture = *state;
    IrBuilder swap = begin(fixture, fixture->number);
    IrOperand first = parameter(&swap, fixture->row);
    IrOperand second = parameter(&swap, fixture->row);
    parameter(&swap, fixture->row);
    return_call(&swap, swap.function, OPERANDS(second, first, first));
    finish_all(fixture);
    tail_calls_eliminate(&fixture->program);

    assert_int_equal(count_of(swap.function, IR_CALL), 0);
    assert_int_equal(count_of(swap.function, IR_COPY), 6);
    assert_sound(ir_verify(&fixture->types, swap.function));
    assert_sound(ir_verify_last_uses(&fixture->types, swap.function));
}

static void only_references_that_change_are_bound_again(void **state) {
    Fixture *fixture = *state;
    IrBuilder loop = begin(fixture, fixture->number);
    IrOperand references[3];
    for (size_t i = 0; i < COUNT_OF(references); i++) {
        IrOperand root = parameter(&loop, type_reference(&fixture->types, fixture->row));
        references[i] = ir_reference(ir_place(&loop, root));
    }
    return_call(&loop, loop.function, OPERANDS(references[1], references[0], references[2]));
    prepare(fixture);
    assert_int_equal(count_of(loop.function, IR_CALL), 0);
    assert_int_equal(count_of(loop.function, IR_BIND), 4);
}

static void a_cycle_is_merged_and_its_callers_are_not(void **state) {
    Fixture *fixture = *state;
    IrBuilder outer = begin(fixture, fixture->number);
    IrBuilder even = begin(fixture, fixture->number);
    IrBuilder odd = begin(fixture, fixture->number);
    IrOperand list = parameter(&even, fixture->row);
    IrOperand other_list = parameter(&odd, fixture->row);
    parameter(&odd, fixture->types.simple[TYPE_STR]);
    return_call(&outer, even.function, OPERANDS(parameter(&outer, fixture->row)));
    return_call(&even, odd.function, OPERANDS(rest_of(&even, list), ir_string(&even, "odd")));
    return_call(&odd, even.function, OPERANDS(other_list));
    prepare(fixture);

    assert_int_equal(fixture->program.functions.count, 4);
    const IrFunction *merged = VECTOR_LAST(&fixture->program.functions);
    assert_int_equal(merged->parameter_count, 3);
    assert_int_equal(count_of(merged, IR_CALL), 0);
    assert_int_equal(count_of(merged, IR_RETAIN) + count_of(merged, IR_RELEASE), 0);
    assert_int_equal(count_of(even.function, IR_SLICE), 0);
    assert_true(is_borrowed(&even, list));
}

static void a_very_long_cycle_is_one_group(void **state) {
    enum { LENGTH = 20000 };
    Fixture *fixture = *state;
    IrBuilder first = begin(fixture, fixture->number);
    IrFunction *previous = first.function;
    for (int i = 1; i < LENGTH; i++) {
        IrBuilder next = begin(fixture, fixture->number);
        return_call(&next, previous, NULL, 0);
        previous = next.function;
    }
    return_call(&first, previous, NULL, 0);
    prepare(fixture);
    assert_int_equal(fixture->program.functions.count, LENGTH + 1);
    assert_int_equal(count_of(VECTOR_LAST(&fixture->program.functions), IR_CALL), 0);
}

static void walking_down_a_list_counts_nothing(void **state) {
    Fixture *fixture = *state;
    IrBuilder walk = begin(fixture, fixture->number);
    IrOperand list = parameter(&walk, fixture->grid);
    length_of(&walk, ir_load(&walk, first_item(&walk, list)));
    return_call(&walk, walk.function, OPERANDS(rest_of(&walk, list)));
    prepare(fixture);
    assert_true(is_borrowed(&walk, list));
    assert_counting(&walk, 0, 0);
}

// fn(kept []i64, read []i64) []i64 { &kept[0] = len(read); kept }
static IrBuilder build_with(Fixture *fixture) {
    IrBuilder with = begin(fixture, fixture->row);
    IrOperand kept = parameter(&with, fixture->row);
    IrOperand read = parameter(&with, fixture->row);
    ir_store(&with, first_item(&with, kept), length_of(&with, read));
    ir_return(&with, kept);
    return with;
}

static void a_change_makes_every_caller_on_the_way_own(void **state) {
    Fixture *fixture = *state;
    IrBuilder caller = begin(fixture, fixture->row);
    IrBuilder with = build_with(fixture);
    IrOperand kept = parameter(&caller, fixture->row);
    IrOperand read = parameter(&caller, fixture->row);
    return_call(&caller, with.function, OPERANDS(ir_copy(&caller, fixture->row, kept), read));
    prepare(fixture);
    assert_false(is_borrowed(&caller, kept));
    assert_true(is_borrowed(&caller, read));
    assert_counting(&caller, 0, 0);
    assert_counting(&with, 0, 0);
}

static void a_value_both_changed_and_read_is_given_away_twice(void **state) {
    Fixture *fixture = *state;
    IrBuilder caller = begin(fixture, fixture->row);
    IrBuilder with = build_with(fixture);
    IrOperand list = parameter(&caller, fixture->row);
    return_call(&caller, with.function, OPERANDS(list, list));
    prepare(fixture);
    assert_counting(&caller, 1, 0);
    assert_counting(&with, 0, 1);
}

static void a_value_both_kept_and_read_outlives_the_call(void **state) {
    Fixture *fixture = *state;
    IrBuilder first = begin(fixture, fixture->row);
    IrOperand kept = parameter(&first, fixture->row);
    length_of(&first, parameter(&first, fixture->row));
    ir_return(&first, kept);
    IrBuilder caller = begin(fixture, fixture->row);
    IrOperand list = parameter(&caller, fixture->row);
    return_call(&caller, first.function, OPERANDS(list, list));
    prepare(fixture);
    const IrInstruction *code = caller.block->instructions.items;
    assert_int_equal(code[0].opcode, IR_RETAIN);
    assert_int_equal(code[1].opcode, IR_CALL);
    assert_int_equal(code[2].opcode, IR_RELEASE);
    assert_counting(&caller, 1, 1);
}

static void returning_an_item_retains_only_the_item(void **state) {
    Fixture *fixture = *state;
    IrBuilder first = begin(fixture, fixture->row);
    IrOperand grid = parameter(&first, fixture->grid);
    ir_return(&first, ir_load(&first, first_item(&first, grid)));
    prepare(fixture);
    assert_true(is_borrowed(&first, grid));
    assert_false(first.block->instructions.items[0].moves_out);
    assert_counting(&first, 1, 0);
}

static void a_parameter_given_a_new_value_is_owned(void **state) {
    Fixture *fixture = *state;
    IrBuilder loop = begin(fixture, fixture->number);
    IrOperand list = parameter(&loop, fixture->row);
    IrOperand size = length_of(&loop, list);
    IrOperand fresh = ir_local(ir_emit(&loop, IR_LIST, fixture->row, OPERANDS(size))->result);
    return_call(&loop, loop.function, OPERANDS(fresh));
    prepare(fixture);
    assert_false(is_borrowed(&loop, list));
    assert_counting(&loop, 0, 1);
}

typedef enum { MEANWHILE_NOTHING, MEANWHILE_GROW_SAME, MEANWHILE_GROW_OTHER } Meanwhile;

// fn(pair &([][]i64, [][]i64)) i64 { row = pair.0[0]; meanwhile; len(row) }
static bool row_borrows_from_pair(Fixture *fixture, Meanwhile meanwhile) {
    Type *members[] = {fixture->grid, fixture->grid};
    Type *type = type_tuple(&fixture->types, (TypeList){.items = members, .count = 2});
    IrBuilder reader = begin(fixture, fixture->number);
    IrPlace *pair = ir_place(&reader, parameter(&reader, type_reference(&fixture->types, type)));
    IrOperand row =
        ir_load(&reader, ir_item(&reader, ir_field(&reader, pair, 0), number(&reader, 0), false));
    if (meanwhile != MEANWHILE_NOTHING) {
        IrPlace *grown = ir_field(&reader, pair, meanwhile == MEANWHILE_GROW_OTHER);
        ir_grow(&reader, IR_RESERVE, grown, number(&reader, 1));
    }
    ir_return(&reader, length_of(&reader, row));
    prepare(fixture);
    uint32_t pairs = !is_borrowed(&reader, row);
    assert_counting(&reader, pairs, pairs);
    return is_borrowed(&reader, row);
}

static void a_part_borrows_from_a_whole_that_is_left_alone(void **state) {
    assert_true(row_borrows_from_pair(*state, MEANWHILE_NOTHING));
}

static void a_part_borrows_while_another_field_changes(void **state) {
    assert_true(row_borrows_from_pair(*state, MEANWHILE_GROW_OTHER));
}

static void a_part_owns_when_its_place_changes(void **state) {
    assert_false(row_borrows_from_pair(*state, MEANWHILE_GROW_SAME));
}

static void a_part_that_outlives_its_whole_takes_its_value(void **state) {
    Fixture *fixture = *state;
    IrBuilder reader = begin(fixture, fixture->number);
    IrOperand grid = ir_local(ir_emit(&reader, IR_LIST, fixture->grid, NULL, 0)->result);
    IrOperand row = ir_load(&reader, first_item(&reader, grid));
    ir_return(&reader, length_of(&reader, row));
    prepare(fixture);
    assert_false(is_borrowed(&reader, row));
    assert_true(reader.block->instructions.items[1].moves_out);
    assert_counting(&reader, 0, 2);
}

static Codegen *translate_for(Fixture *fixture, const char *triple, const char *cpu) {
    if (!fixture->program.entry) {
        IrBuilder entry = begin(fixture, fixture->types.simple[TYPE_I32]);
        IrOperand list = ir_local(ir_emit(&entry, IR_LIST, fixture->row, NULL, 0)->result);
        ir_grow(&entry, IR_PUSH, ir_place(&entry, list), number(&entry, 7));
        IrOperand item = ir_load(&entry, first_item(&entry, list));
        ir_return(&entry, ir_cast(&entry, entry.function->result, item));
        fixture->program.entry = entry.function;
        prepare(fixture);
    }
    return codegen_translate(&fixture->program,
                             &(CodegenOptions){triple, cpu, OPTIMIZE_2, .verifies = true});
}

static void each_system_gets_its_own_kind_of_object(void **state) {
    static const char *const magics[][2] = {
        {"x86_64-unknown-linux-gnu", "\177ELF"},  {"aarch64-unknown-linux-gnu", "\177ELF"},
        {"riscv64-unknown-linux-gnu", "\177ELF"}, {"armv7-unknown-linux-gnueabihf", "\177ELF"},
        {"wasm32-unknown-wasi", "\0asm"},         {"arm64-apple-macosx", "\xcf\xfa"},
        {"x86_64-pc-windows-msvc", "\x64\x86"},
    };
    for (size_t i = 0; i < COUNT_OF(magics); i++) {
        Codegen *codegen = translate_for(*state, magics[i][0], NULL);
        assert_non_null(codegen);
        assert_true(codegen_optimize(codegen));
        size_t size = 0;
        assert_memory_equal(codegen_output(codegen, OUTPUT_OBJECT, &size), magics[i][1], 2);
        codegen_free(codegen);
    }
}

static void unknown_machines_are_reported(void **state) {
    static const char *const cases[][3] = {
        {"vax-dec-ultrix", NULL, "unknown-target"},
        {"aarch64_be-unknown-linux-gnu", NULL, "unknown-target"},
        {"x86_64-unknown-linux-gnu", "pentium-9", "unknown-cpu"},
        {"x86_64-unknown-linux-gnu", "i386", "unknown-cpu"},
        {"wasm32-unknown-wasi", "native", "unknown-cpu"},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_null(translate_for(fixture, cases[i][0], cases[i][1]));
        assert_int_equal(fixture->context.diagnostics.error_count, i + 1);
        assert_string_equal(VECTOR_LAST(&fixture->context.diagnostics.list)->code, cases[i][2]);
    }
    Codegen *known = translate_for(fixture, "x86_64-unknown-linux-gnu", "skylake");
    assert_non_null(known);
    codegen_free(known);
}

#define TEST(function) cmocka_unit_test_setup_teardown(function, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_self_call_becomes_a_jump_that_keeps_lifetimes),
        TEST(only_references_that_change_are_bound_again),
        TEST(a_cycle_is_merged_and_its_callers_are_not),
        TEST(a_very_long_cycle_is_one_group),
        TEST(walking_down_a_list_counts_nothing),
        TEST(a_change_makes_every_caller_on_the_way_own),
        TEST(a_value_both_changed_and_read_is_given_away_twice),
        TEST(a_value_both_kept_and_read_outlives_the_call),
        TEST(returning_an_item_retains_only_the_item),
        TEST(a_parameter_given_a_new_value_is_owned),
        TEST(a_part_borrows_from_a_whole_that_is_left_alone),
        TEST(a_part_borrows_while_another_field_changes),
        TEST(a_part_owns_when_its_place_changes),
        TEST(a_part_that_outlives_its_whole_takes_its_value),
        TEST(each_system_gets_its_own_kind_of_object),
        TEST(unknown_machines_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
