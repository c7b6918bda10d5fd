// Gathers the operands of the instructions on arrays, and gives indirect locals their addresses.
#include "codegen/llvm/instructions/array_instructions.h"

#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/instructions/places.h"
#include "codegen/llvm/values/arrays.h"
#include "codegen/llvm/values/constants.h"

static Address source_address(Emitter *emitter, const IrInstruction *copy) {
    if (copy->opcode == IR_GLOBAL) return constant_address(emitter, copy->global->value);
    if (copy->opcode == IR_LOAD) return place_find(emitter, copy->place, PLACE_READ).address;
    IrOperand source = copy->operands.items[0];
    return source.constant ? constant_address(emitter, source.constant)
                           : local_address(emitter, source.local);
}

static Value make_list(Emitter *emitter, const IrInstruction *conversion) {
    const Layout *array = local_layout(emitter, conversion->operands.items[0].local);
    Address address = source_address(emitter, conversion);
    if (conversion->is_view) return array_view(emitter, array, address);
    uint64_t extra = conversion->leaves_room ? (uint64_t)array->type->length : 0;
    return array_to_list(emitter, array, address, extra);
}

static void make_array(Emitter *emitter, const IrInstruction *instruction) {
    IrOperandList operands = instruction->operands;
    Value *values = ARENA_ARRAY(emitter->arena, Value, operands.count);
    for (uint32_t i = 0; i < operands.count; i++) {
        values[i] = operand_value(emitter, operands.items[i]);
    }
    const Layout *array = local_layout(emitter, instruction->result);
    Address result = local_address(emitter, instruction->result);
    if (instruction->opcode == IR_LIST) {
        array_build(emitter, array, result, values);
    } else {
        array_from_list(emitter, array, result, values[0]);
    }
}

bool array_instruction_emit(Emitter *emitter, const IrInstruction *instruction) {
    IrLocalId result = instruction->result;
    if (result == IR_NO_LOCAL) return false;
    const IrLocal *declaration = &emitter->frame.ir->locals.items[result];
    IrOpcode opcode = instruction->opcode;
    if (declaration->is_indirect && opcode != IR_CALL) {
        LLVMValueRef pointer = source_address(emitter, instruction).pointer;
        local_set(emitter, result, value_of_pointer(emitter, pointer));
    } else if (opcode == IR_TO_LIST) {
        local_set(emitter, result, make_list(emitter, instruction));
    } else if (opcode == IR_TO_ARRAY || (opcode == IR_LIST && instruction->makes_array)) {
        make_array(emitter, instruction);
    } else {
        return false;
    }
    return true;
}
