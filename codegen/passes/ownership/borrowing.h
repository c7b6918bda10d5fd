// The two ways in which the ownership pass finds locals that need no reference of their own.
#ifndef MOSS_CODEGEN_PASSES_OWNERSHIP_BORROWING_H
#define MOSS_CODEGEN_PASSES_OWNERSHIP_BORROWING_H

#include "sema/ir/liveness.h"

// Whether the instruction's result is its first operand or its place, or a view of one, so that
// the result can borrow from that.
bool borrowing_is_alias(const IrInstruction *instruction);

// The local that an alias instruction reads, or IR_NO_LOCAL for a constant.
IrLocalId borrowing_source(const IrInstruction *alias);

// Whether an instruction that is no alias keeps this operand, given which parameters are borrowed.
bool borrowing_is_kept(const IrInstruction *instruction, uint32_t operand);

// Arithmetic on `rat`s keeps an operand that is moved into it, to make the result in its cell, and
// only reads any other.
static inline bool borrowing_takes_move(const IrInstruction *instruction, IrUse use) {
    bool computes = instruction->opcode == IR_UNARY ||
                    (instruction->opcode == IR_BINARY && !operator_is_comparison(instruction->op));
    return computes && use.operand && use.operand->is_last;
}

// Sets `is_borrowed` on the parameters that a caller keeps alive, over the whole program, and on
// the locals that only ever hold constants or parts of such parameters.
void borrowing_infer(Arena *scratch, IrProgram *program);

// Also sets `is_borrowed` on the locals that hold a part of another local which outlasts them
// unchanged.
void borrowing_find_lenders(Arena *scratch, IrFunction *function);

#endif
