// The module as a whole: what the runtime starts, or what C calls.
#ifndef MOSS_CODEGEN_LLVM_PROGRAM_H
#define MOSS_CODEGEN_LLVM_PROGRAM_H

#include "codegen/llvm/base/emitter.h"

// Emits all that the entry or the exports need, and the MossProgram that describes it.
void program_emit(Emitter *emitter);

#endif
