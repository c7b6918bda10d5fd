// The program's own functions, as LLVM's.
#ifndef MOSS_CODEGEN_FUNCTION_H
#define MOSS_CODEGEN_FUNCTION_H

#include "codegen/emitter.h"

LLVMValueRef function_get(Emitter *emitter, const IrFunction *function);

// Emits all that the entry needs, and the MossProgram through which the runtime starts it.
void functions_emit_program(Emitter *emitter);

#endif
