// The MossDestructors (drop glue), which free a cell whose refcount has reached zero, and release
// its parts.
#ifndef MOSS_CODEGEN_LLVM_VALUES_DESTRUCTORS_H
#define MOSS_CODEGEN_LLVM_VALUES_DESTRUCTORS_H

#include "codegen/llvm/base/value.h"

// For the cell that a rat, a list, a closure, a box or a one-word union points at.
LLVMValueRef destructor_of(Emitter *emitter, const Layout *layout);

// For the environments that hold this function's captures.
LLVMValueRef destructor_of_environment(Emitter *emitter, const IrFunction *function);

void destructor_call(Emitter *emitter, LLVMValueRef destructor, LLVMValueRef cell,
                     LLVMValueRef depth);

#endif
