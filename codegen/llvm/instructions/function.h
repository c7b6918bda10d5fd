// The program's own functions, as LLVM's.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_FUNCTION_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_FUNCTION_H

#include "codegen/llvm/base/value.h"

LLVMValueRef function_get(Emitter *emitter, const IrFunction *function);

// Calls the function with arguments that each own a reference, captures aside, and releases those
// that it only borrows. The destination is as in a Call.
Value function_call_owning(Emitter *emitter, const IrFunction *function, const Value *arguments,
                           LLVMValueRef destination);

#endif
