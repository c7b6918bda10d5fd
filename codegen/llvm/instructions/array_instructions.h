// The instructions that make, convert or point at an array.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_ARRAY_INSTRUCTIONS_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_ARRAY_INSTRUCTIONS_H

#include "codegen/llvm/base/emitter.h"

// Returns false, having emitted nothing, for any other instruction.
bool array_instruction_emit(Emitter *emitter, const IrInstruction *instruction);

#endif
