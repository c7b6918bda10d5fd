// The shared set-up and shorthands of the tests that build IR.
#include "test/unit/ir_fixture.h"

#include "frontend/base/limits.h"
#include "sema/derive/function.h"

#include <stdlib.h>
#include <string.h>

static bool refuse_function(void *data, IrFunction *function) {
    (void)data;
    (void)function;
    return false;
}

static bool evaluate_global(void *data, IrGlobal *global) {
    Fixture *fixture = data;
    return eval_global_within(&fixture->types, global, fixture->callbacks, fixture->limits);
}

int fixture_set_up(void **state) {
    Fixture *fixture = calloc(1, sizeof(Fixture));
    if (!fixture) return -1;
    type_table_init(&fixture->types, &fixture->context);
    fixture->deriver.types = &fixture->types;
    fixture->callbacks = (IrCallbacks){refuse_function, evaluate_global, fixture};
    fixture->limits = (EvalLimits){EVAL_STEP_LIMIT, EVAL_CALL_DEPTH_LIMIT, EVAL_MEMORY_LIMIT};
    fixture->span = (Span){source_from_bytes(&fixture->context, "test.ms", "x = y;\n", 7), 0, 1};
    fixture->str = fixture->types.simple[TYPE_STR];
    fixture->i64 = fixture->types.simple[TYPE_I64];
    fixture->u8 = fixture->types.simple[TYPE_U8];
    fixture->unit = fixture->types.simple[TYPE_UNIT];
    *state = fixture;
    return 0;
}

int fixture_tear_down(void **state) {
    Fixture *fixture = *state;
    context_free(&fixture->context);
    free(fixture);
    return 0;
}

static void add_field(Fixture *fixture, Type *record, Field field) {
    VECTOR_PUSH(&fixture->context.arena, &record->field_names, field.name);
    VECTOR_PUSH(&fixture->context.arena, &record->members, field.type);
}

Type *fixture_record(Fixture *fixture, Name name, const Field *fields, size_t count) {
    Type *record = type_new_nominal(&fixture->types, TYPE_RECORD, name);
    for (size_t i = 0; i < count; i++) add_field(fixture, record, fields[i]);
    return record;
}

Type *fixture_pair(Fixture *fixture, Type *first, Type *second) {
    return type_tuple(&fixture->types, (TypeList){.items = (Type *[]){first, second}, .count = 2});
}

Type *fixture_list(Fixture *fixture, Type *item) {
    return type_list(&fixture->types, item, UNSIZED);
}

Type *fixture_node(Fixture *fixture) {
    Type *node = fixture_record(fixture, "node", FIELDS({"value", fixture->i64}));
    add_field(fixture, node,
              (Field){"next", type_union_of_two(&fixture->types, node, fixture->unit)});
    return node;
}

IrBuilder *fixture_function(Fixture *fixture, Type *result) {
    Arena *arena = &fixture->context.arena;
    IrBuilder *builder = ARENA_NEW(arena, IrBuilder);
    *builder = ir_builder(&fixture->types, ir_function_new(arena, "test", fixture->span, result));
    return builder;
}

static void assert_verified(TypeTable *types, const IrFunction *function) {
    const char *fault = ir_verify(types, function);
    if (!fault) fault = ir_verify_last_uses(types, function);
    if (!fault) return;
    ir_print_function(function, stderr);
    fail_msg("%s", fault);
}

IrFunction *fixture_finish(IrBuilder *builder, IrOperand value) {
    ir_return(builder, value);
    ir_finish(builder->types->context, builder->function);
    assert_verified(builder->types, builder->function);
    return builder->function;
}

IrGlobal *fixture_global(Fixture *fixture, const char *name, IrFunction *initializer) {
    IrGlobal *global = ARENA_NEW(&fixture->context.arena, IrGlobal);
    *global = (IrGlobal){.name = name,
                         .span = fixture->span,
                         .type = initializer->result,
                         .initializer = initializer};
    return global;
}

const Constant *fixture_evaluate(Fixture *fixture, IrBuilder *builder, IrOperand value) {
    builder->function->result = ir_operand_type(builder->function, value);
    IrFunction *function = fixture_finish(builder, value);

    // This reaches the derived functions too.
    IrProgram *program = ir_program_collect(&fixture->types, "test", function, fixture->callbacks);
    for (uint32_t i = 0; program && i < program->functions.count; i++) {
        assert_verified(&fixture->types, program->functions.items[i]);
    }
    IrGlobal *global = fixture_global(fixture, "x", function);
    return evaluate_global(fixture, global) ? global->value : NULL;
}

const char *fixture_format(Fixture *fixture, IrBuilder *builder, IrOperand value, FormatSpec spec) {
    IrOperand text = build_variable(builder, ir_string(builder, ""));
    derive_show(&fixture->deriver, builder, ir_place(builder, text), value, spec, false);
    const Constant *result = fixture_evaluate(fixture, builder, text);
    if (!result) return VECTOR_LAST(&fixture->context.diagnostics.list)->message;
    return arena_copy(builder->arena, result->string.bytes, result->string.length);
}

const char *fixture_show(Fixture *fixture, IrBuilder *builder, IrOperand value) {
    return fixture_format(fixture, builder, value, FORMAT_PLAIN);
}

IrFunction *fixture_exclaim(Fixture *fixture) {
    IrBuilder *builder = fixture_function(fixture, fixture->str);
    IrOperand text = build_parameter(builder, fixture->str);
    ir_grow(builder, IR_APPEND, ir_place(builder, text), ir_string(builder, "!"));
    return fixture_finish(builder, text);
}

IrOperand build_parameter(IrBuilder *builder, Type *type) {
    return ir_local(ir_add_parameter(builder, type, "p"));
}

IrOperand build_variable(IrBuilder *builder, IrOperand value) {
    return ir_copy(builder, ir_operand_type(builder->function, value), value);
}

IrOperand build_i64(IrBuilder *builder, int64_t value) {
    return ir_integer(builder, TYPE_I64, (uint64_t)value);
}

IrOperand build(IrBuilder *builder, IrOpcode opcode, Type *type, const IrOperand *operands,
                uint32_t count) {
    return ir_local(ir_emit(builder, opcode, type, operands, count)->result);
}

IrOperand build_global(IrBuilder *builder, IrGlobal *global) {
    IrInstruction *read = ir_emit(builder, IR_GLOBAL, global->type, NULL, 0);
    read->global = global;
    return ir_local(read->result);
}

IrOperand build_number(IrBuilder *builder, TypeKind kind, const char *text) {
    Type *type = builder->types->simple[kind];
    if (type_is_integer(type)) return ir_integer(builder, kind, strtoull(text, NULL, 10));
    if (type_is_float(type)) {
        return ir_constant(constant_float(builder->arena, type, strtod(text, NULL)));
    }
    mpq_t ratio;
    mpq_init(ratio);
    assert_int_equal(mpq_set_str(ratio, text, 10), 0);
    IrOperand number = ir_constant(constant_ratio(builder->arena, type, ratio));
    mpq_clear(ratio);
    return number;
}

IrOperand build_chain(IrBuilder *builder, Type *node, int64_t count) {
    Type *link = node->members.items[1];
    IrOperand chain = build(builder, IR_INJECT, link, OPERANDS(ir_unit(builder)));
    ItemLoop loop = derive_loop_begin(builder, build_i64(builder, count));
    IrOperand head = build(builder, IR_AGGREGATE, node, OPERANDS(loop.index, chain));
    ir_assign(builder, chain.local, build(builder, IR_INJECT, link, OPERANDS(head)));
    derive_loop_end(builder, loop);
    return chain;
}

void assert_contains(const char *text, const char *part) {
    if (!text || !strstr(text, part)) fail_msg("`%s` is not in `%s`", part, text ? text : "");
}
