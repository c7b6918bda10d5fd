// The operations on `rat`. Small whole numbers are handled in line, and the rest by the runtime.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_RATIOS_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_RATIOS_H

#include "codegen/llvm/base/value.h"

// These take the count of each operand that the instruction marks `is_last`.
Value rat_binary(Emitter *emitter, const IrInstruction *instruction, Value left, Value right);
Value rat_negate(Emitter *emitter, const IrInstruction *instruction, Value operand);

// The predicate is a signed one.
LLVMValueRef rat_compare(Emitter *emitter, LLVMIntPredicate predicate, Value left, Value right);

// For the primitives that round.
Value rat_round(Emitter *emitter, Primitive rounding, Value rat);

// The low 64 bits of the whole part: of its absolute value, or in two's complement.
LLVMValueRef rat_to_bits(Emitter *emitter, Value rat, bool is_absolute);
Value rat_from_u64(Emitter *emitter, const Layout *layout, LLVMValueRef number);

#endif
