// Escape analysis for views. Borrow inference has done the hard part: a function never keeps or
// changes a parameter that it borrows, nor any slice of one.
#include "codegen/passes/arrays/escapes.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/place_effects.h"

IrFunctionList function_values_of(Arena *arena, const IrProgram *program) {
    IrFunctionList values = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        IrFunction *function = program->functions.items[i];
        if (function->is_value) VECTOR_PUSH(arena, &values, function);
    }
    return values;
}

static bool may_have_type(const IrFunction *function, const Type *type) {
    if (function->parameter_count != function->capture_count + type->members.count) return false;
    for (uint32_t i = 0; i < type->members.count; i++) {
        const Type *wanted = type->members.items[i];
        if (wanted->kind == TYPE_REFERENCE) wanted = wanted->item;
        const Type *own = function->locals.items[function->capture_count + i].type;
        if (!type_same_representation(own, wanted)) return false;
    }
    return type_same_representation(function->result, type->item);
}

// A call of a function value reaches one of the program's own closures of that type.
static bool may_keep_argument(IrFunctionList function_values, const Type *callee,
                              uint32_t position) {
    for (uint32_t i = 0; i < function_values.count; i++) {
        const IrFunction *function = function_values.items[i];
        if (may_have_type(function, callee) &&
            !function->locals.items[function->capture_count + position].is_borrowed) {
            return true;
        }
    }
    return false;
}

// The runtime and C read a list during the call, and never keep it.
bool use_lets_escape(IrFunctionList function_values, const IrFunction *function,
                     const IrInstruction *instruction, IrUse use) {
    if (!use.operand) return use_changes_place(instruction, use);
    if (borrowing_is_alias(instruction)) return false;
    const IrOperand *operands = instruction->operands.items;
    uint32_t position = (uint32_t)(use.operand - operands);
    if (instruction->opcode != IR_CALL_VALUE) return borrowing_is_kept(instruction, position);
    return position > 0 &&
           may_keep_argument(function_values, ir_operand_type(function, operands[0]), position - 1);
}
