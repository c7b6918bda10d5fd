// Turns one IR instruction into LLVM's.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_INSTRUCTIONS_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_INSTRUCTIONS_H

#include "codegen/llvm/base/emitter.h"

// The ownership pass has made refcounts explicit, so operands are only ever copied bit for bit.
void instruction_emit(Emitter *emitter, const IrInstruction *instruction);

#endif
