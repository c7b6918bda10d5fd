// Calls of functions that are not written in Moss: the runtime's and C's.
#ifndef MOSS_CODEGEN_LLVM_C_FFI_H
#define MOSS_CODEGEN_LLVM_C_FFI_H

#include "codegen/llvm/base/value.h"

// Reports each C symbol that LLVM or the runtime has a prior claim to.
bool ffi_symbols_are_free(const IrProgram *program);

// The attribute by which C's convention widens a number, or NULL if it needs none.
const char *ffi_extension(const Emitter *emitter, const Layout *number);

// For an IR_EXTERNAL, or an IR_PRIMITIVE that the runtime implements.
Value ffi_call(Emitter *emitter, const IrInstruction *instruction);

#endif
