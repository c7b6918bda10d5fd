// The functions through which C calls a library.
#ifndef MOSS_CODEGEN_LLVM_C_EXPORTS_H
#define MOSS_CODEGEN_LLVM_C_EXPORTS_H

#include "codegen/llvm/base/emitter.h"

// Declares the exports under their C names. They get their bodies with the other lazy functions.
void exports_declare(Emitter *emitter);

#endif
