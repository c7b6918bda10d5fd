// The functions through which C calls a library.
#ifndef MOSS_CODEGEN_LLVM_C_EXPORTS_H
#define MOSS_CODEGEN_LLVM_C_EXPORTS_H

#include "codegen/llvm/base/emitter.h"

// Declares the exports under their C names. They get their bodies with the other lazy functions.
void exports_declare(Emitter *emitter);

// Points a finished module's references to the runtime at the copy that libraries have, whose
// symbols differ from a program's. runtime/hosted/library.c gives the reason.
void exports_bind_to_library_runtime(const Emitter *emitter);

#endif
