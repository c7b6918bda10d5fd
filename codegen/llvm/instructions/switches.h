// Long chains of tests of one integer against constants, as `match` and `else if` make them.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_SWITCHES_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_SWITCHES_H

#include "codegen/llvm/base/emitter.h"

// Ends the block with a switch, in place of its branch, if such a chain starts there; returns
// whether it did. `is_link` goes by block, and marks those that an earlier switch jumps over.
bool switch_emit(Emitter *emitter, const IrBlock *block, bool *is_link);

#endif
