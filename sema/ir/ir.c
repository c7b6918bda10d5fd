// Answers questions about the IR.
#include "sema/ir/ir.h"

#include <inttypes.h>

static const char *const opcode_names[] = {
    [IR_COPY] = "copy",
    [IR_GLOBAL] = "global",
    [IR_LOAD] = "load",
    [IR_STORE] = "store",
    [IR_LENGTH] = "length",
    [IR_IS] = "is",
    [IR_IS_UNSHARED] = "is_unshared",
    [IR_UNARY] = "unary",
    [IR_BINARY] = "binary",
    [IR_CAST] = "cast",
    [IR_AGGREGATE] = "aggregate",
    [IR_LIST] = "list",
    [IR_INJECT] = "inject",
    [IR_RESHAPE] = "reshape",
    [IR_CLOSURE] = "closure",
    [IR_SLICE] = "slice",
    [IR_PUSH] = "push",
    [IR_APPEND] = "append",
    [IR_RESERVE] = "reserve",
    [IR_CALL] = "call",
    [IR_CALL_VALUE] = "call_value",
    [IR_PRIMITIVE] = "primitive",
    [IR_EXTERNAL] = "external",
    [IR_TO_LIST] = "to_list",
    [IR_TO_ARRAY] = "to_array",
    [IR_DROP] = "drop",
    [IR_BIND] = "bind",
    [IR_RETAIN] = "retain",
    [IR_RELEASE] = "release",
    [IR_DISMANTLE] = "dismantle",
    [IR_REUSE] = "reuse",
    [IR_FREE_CELL] = "free_cell",
    [IR_JUMP] = "jump",
    [IR_BRANCH] = "branch",
    [IR_RETURN] = "return",
    [IR_HALT] = "halt",
    [IR_PANIC] = "panic",
    [IR_UNREACHABLE] = "unreachable",
};

const char *ir_opcode_name(IrOpcode opcode) {
    return opcode_names[opcode];
}

bool ir_opcode_is_terminator(IrOpcode opcode) {
    return opcode >= IR_JUMP;
}

bool ir_local_is_refcounted(const IrLocal *local) {
    return !local->is_reference && type_is_refcounted(local->type);
}

IrLocalId ir_result_parameter(const IrFunction *function) {
    for (IrLocalId id = 0; id < function->parameter_count; id++) {
        if (function->locals.items[id].lives_in_result) return id;
    }
    return IR_NO_LOCAL;
}

Type *ir_operand_type(const IrFunction *function, IrOperand operand) {
    if (operand.constant) return operand.constant->type;
    if (operand.reference) return ir_place_type(function, operand.reference);
    return function->locals.items[operand.local].type;
}

Type *ir_place_type(const IrFunction *function, const IrPlace *place) {
    if (place->step_count == 0) return function->locals.items[place->root].type;
    return place->steps[place->step_count - 1].type;
}

uint64_t ir_instruction_count(IrBlock *const *blocks, uint32_t block_count) {
    uint64_t count = 0;
    for (uint32_t i = 0; i < block_count; i++) count += blocks[i]->instructions.count;
    return count;
}

const char *ir_changed_length_message(Arena *arena, const Type *list) {
    return arena_format(arena,
                        "the call changed the length of a list whose type says it is %" PRId64,
                        list->length);
}

IrInstruction ir_instruction_on_local(Arena *arena, IrOpcode opcode, IrLocalId local, Span span) {
    IrOperand *operand = ARENA_NEW(arena, IrOperand);
    operand->local = local;
    return (IrInstruction){opcode, IR_NO_LOCAL, {operand, 1, 1}, .span = span};
}

IrInstruction *ir_terminator(const IrBlock *block) {
    if (block->instructions.count == 0) return NULL;
    IrInstruction *last = &VECTOR_LAST(&block->instructions);
    return ir_opcode_is_terminator(last->opcode) ? last : NULL;
}

uint32_t ir_target_count(const IrInstruction *terminator) {
    if (terminator->opcode == IR_BRANCH) return 2;
    return terminator->opcode == IR_JUMP ? 1 : 0;
}
