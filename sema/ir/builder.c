// Appends locals, blocks and instructions to an IR function.
#include "sema/ir/builder.h"

#include <string.h>

static Type *simple_type(const IrBuilder *builder, TypeKind kind) {
    return builder->types->simple[kind];
}

static Type *type_of(const IrBuilder *builder, IrOperand value) {
    return ir_operand_type(builder->function, value);
}

IrFunction *ir_function_new(Arena *arena, const char *name, Span span, Type *result) {
    IrFunction *function = ARENA_NEW(arena, IrFunction);
    *function = (IrFunction){.name = name, .span = span, .result = result};
    return function;
}

IrBuilder ir_builder(TypeTable *types, IrFunction *function) {
    IrBuilder builder = {.arena = &types->context->arena,
                         .types = types,
                         .function = function,
                         .span = function->span};
    ir_enter(&builder, ir_new_block(&builder, "entry"));
    return builder;
}

IrLocalId ir_add_parameter(IrBuilder *builder, Type *type, Name name) {
    builder->function->parameter_count++;
    return ir_add_local(builder, type, name);
}

IrLocalId ir_add_local(IrBuilder *builder, Type *type, Name name) {
    bool is_reference = type->kind == TYPE_REFERENCE;
    IrLocal local = {.type = is_reference ? type->item : type,
                     .name = name,
                     .span = builder->span,
                     .is_reference = is_reference};
    VECTOR_PUSH(builder->arena, &builder->function->locals, local);
    return builder->function->locals.count - 1;
}

IrBlock *ir_new_block(IrBuilder *builder, const char *label) {
    IrBlock *block = ARENA_NEW(builder->arena, IrBlock);
    *block = (IrBlock){.index = UINT32_MAX, .label = label};
    return block;
}

static void add_block(IrBuilder *builder, IrBlock *block) {
    block->index = builder->function->blocks.count;
    VECTOR_PUSH(builder->arena, &builder->function->blocks, block);
    builder->block = block;
}

void ir_enter(IrBuilder *builder, IrBlock *block) {
    if (builder->block && !ir_terminator(builder->block)) ir_jump(builder, block);
    add_block(builder, block);
}

IrOperand ir_local(IrLocalId local) {
    return (IrOperand){.local = local};
}

IrOperand ir_constant(const Constant *constant) {
    return (IrOperand){.constant = constant, .local = IR_NO_LOCAL};
}

IrOperand ir_reference(IrPlace *place) {
    return (IrOperand){.reference = place, .local = IR_NO_LOCAL};
}

IrOperand ir_integer(IrBuilder *builder, TypeKind kind, uint64_t bits) {
    return ir_constant(constant_integer(builder->arena, simple_type(builder, kind), bits));
}

IrOperand ir_string(IrBuilder *builder, const char *string) {
    Type *type = simple_type(builder, TYPE_STR);
    return ir_constant(constant_string(builder->arena, type, string, strlen(string)));
}

IrOperand ir_unit(IrBuilder *builder) {
    return ir_constant(constant_new(builder->arena, simple_type(builder, TYPE_UNIT)));
}

IrPlace *ir_place(IrBuilder *builder, IrOperand value) {
    if (value.reference) return value.reference;
    if (value.constant) value = ir_copy(builder, value.constant->type, value);
    IrPlace *place = ARENA_NEW(builder->arena, IrPlace);
    place->root = value.local;
    return place;
}

static IrPlace *add_step(IrBuilder *builder, const IrPlace *base, IrStep step) {
    IrPlace *place = ARENA_NEW(builder->arena, IrPlace);
    place->root = base->root;
    place->step_count = base->step_count + 1;
    place->steps = ARENA_ARRAY(builder->arena, IrStep, place->step_count);
    for (uint32_t i = 0; i < base->step_count; i++) place->steps[i] = base->steps[i];
    step.span = builder->span;
    place->steps[base->step_count] = step;
    return place;
}

IrPlace *ir_field(IrBuilder *builder, const IrPlace *base, uint32_t field) {
    Type *type = ir_place_type(builder->function, base)->members.items[field];
    return add_step(builder, base, (IrStep){.kind = IR_STEP_FIELD, .type = type, .field = field});
}

IrPlace *ir_item(IrBuilder *builder, const IrPlace *base, IrOperand index, bool is_in_bounds) {
    Type *type = type_item(builder->types, ir_place_type(builder->function, base));
    IrStep step = {
        .kind = IR_STEP_ITEM, .type = type, .index = index, .is_in_bounds = is_in_bounds};
    return add_step(builder, base, step);
}

IrPlace *ir_payload(IrBuilder *builder, const IrPlace *base, Type *member) {
    return add_step(builder, base, (IrStep){.kind = IR_STEP_PAYLOAD, .type = member});
}

IrInstruction *ir_emit(IrBuilder *builder, IrOpcode opcode, Type *type, const IrOperand *operands,
                       uint32_t count) {
    if (ir_terminator(builder->block)) add_block(builder, ir_new_block(builder, "unreached"));

    // `targets` is as wide as the union, so this clears every flag.
    IrInstruction instruction = {.opcode = opcode,
                                 .span = builder->span,
                                 .inlined_call = builder->inlined_call,
                                 .targets = {NULL, NULL}};
    bool has_result = type && type->kind != TYPE_VOID;
    instruction.result = has_result ? ir_add_local(builder, type, NULL) : IR_NO_LOCAL;
    if (count > 0) {
        instruction.operands =
            (IrOperandList){ARENA_ARRAY(builder->arena, IrOperand, count), count, count};
        memcpy(instruction.operands.items, operands, count * sizeof *operands);
    }
    VECTOR_PUSH(builder->arena, &builder->block->instructions, instruction);
    return &VECTOR_LAST(&builder->block->instructions);
}

static IrOperand result_of(IrBuilder *builder, const IrInstruction *instruction) {
    return instruction->result == IR_NO_LOCAL ? ir_unit(builder) : ir_local(instruction->result);
}

static IrInstruction *emit_read(IrBuilder *builder, IrOpcode opcode, Type *type, IrPlace *place) {
    IrInstruction *instruction = ir_emit(builder, opcode, type, NULL, 0);
    instruction->place = place;
    return instruction;
}

static bool is_whole_local(const IrBuilder *builder, const IrPlace *place) {
    return place->step_count == 0 && !builder->function->locals.items[place->root].is_reference;
}

IrOperand ir_load(IrBuilder *builder, IrPlace *place) {
    if (is_whole_local(builder, place)) return ir_local(place->root);
    Type *type = ir_place_type(builder->function, place);
    // A part of type void has no value, so no program gets as far as reading it.
    if (type->kind == TYPE_VOID) ir_unreachable(builder);
    return result_of(builder, emit_read(builder, IR_LOAD, type, place));
}

IrOperand ir_copy(IrBuilder *builder, Type *type, IrOperand value) {
    return result_of(builder, ir_emit(builder, IR_COPY, type, &value, 1));
}

void ir_store(IrBuilder *builder, IrPlace *place, IrOperand value) {
    if (is_whole_local(builder, place)) {
        ir_assign(builder, place->root, value);
    } else {
        ir_emit(builder, IR_STORE, NULL, &value, 1)->place = place;
    }
}

void ir_assign(IrBuilder *builder, IrLocalId local, IrOperand value) {
    if (ir_operand_is_local(value) && value.local == local) return;
    if (builder->function->locals.items[local].is_reference) {
        ir_emit(builder, IR_STORE, NULL, &value, 1)->place = ir_place(builder, ir_local(local));
    } else {
        ir_emit(builder, IR_COPY, NULL, &value, 1)->result = local;
    }
}

IrOperand ir_length(IrBuilder *builder, IrPlace *place) {
    return ir_local(emit_read(builder, IR_LENGTH, simple_type(builder, TYPE_I64), place)->result);
}

IrOperand ir_is(IrBuilder *builder, IrPlace *place, Type *tested) {
    IrInstruction *test = emit_read(builder, IR_IS, simple_type(builder, TYPE_U8), place);
    test->tested = tested;
    return ir_local(test->result);
}

IrOperand ir_binary(IrBuilder *builder, Operator op, IrOperand left, IrOperand right) {
    Type *type =
        operator_is_comparison(op) ? simple_type(builder, TYPE_U8) : type_of(builder, left);
    IrInstruction *binary = ir_emit(builder, IR_BINARY, type, (IrOperand[]){left, right}, 2);
    binary->op = op;
    return result_of(builder, binary);
}

IrOperand ir_cast(IrBuilder *builder, Type *type, IrOperand value) {
    if (type_of(builder, value) == type) return value;
    return result_of(builder, ir_emit(builder, IR_CAST, type, &value, 1));
}

void ir_grow(IrBuilder *builder, IrOpcode opcode, IrPlace *place, IrOperand value) {
    bool adds_itself =
        opcode == IR_APPEND && ir_operand_is_local(value) && value.local == place->root;
    if (adds_itself) value = ir_copy(builder, type_of(builder, value), value);
    ir_emit(builder, opcode, NULL, &value, 1)->place = place;
}

IrOperand ir_call(IrBuilder *builder, IrFunction *callee, const IrOperand *arguments,
                  uint32_t count) {
    IrInstruction *call = ir_emit(builder, IR_CALL, callee->result, arguments, count);
    call->function = callee;
    IrOperand result = result_of(builder, call);
    if (callee->result->kind == TYPE_VOID) ir_unreachable(builder);
    return result;
}

IrOperand ir_primitive(IrBuilder *builder, Primitive primitive, Type *result,
                       const IrOperand *arguments, uint32_t count) {
    if (result && result->kind == TYPE_UNIT) result = NULL;
    IrInstruction *call = ir_emit(builder, IR_PRIMITIVE, result, arguments, count);
    call->primitive = primitive;
    return result_of(builder, call);
}

void ir_jump(IrBuilder *builder, IrBlock *target) {
    ir_emit(builder, IR_JUMP, NULL, NULL, 0)->targets[0] = target;
}

void ir_branch(IrBuilder *builder, IrOperand condition, IrBlock *if_true, IrBlock *if_false) {
    IrInstruction *branch = ir_emit(builder, IR_BRANCH, NULL, &condition, 1);
    branch->targets[0] = if_true;
    branch->targets[1] = if_false;
}

void ir_return(IrBuilder *builder, IrOperand value) {
    ir_emit(builder, IR_RETURN, NULL, &value, 1);
}

void ir_panic(IrBuilder *builder, IrOperand message) {
    ir_emit(builder, IR_PANIC, NULL, &message, 1);
}

void ir_unreachable(IrBuilder *builder) {
    ir_emit(builder, IR_UNREACHABLE, NULL, NULL, 0);
}
