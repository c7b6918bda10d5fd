// The operators on numbers.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_ARITHMETIC_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_ARITHMETIC_H

#include "codegen/llvm/base/value.h"

Value arithmetic_unary(Emitter *emitter, const IrInstruction *instruction, Value operand);
Value arithmetic_binary(Emitter *emitter, const IrInstruction *instruction, Value left,
                        Value right);

#endif
