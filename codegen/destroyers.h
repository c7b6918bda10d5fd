// The MossDestroyers, which free a cell that has lost its last holder, and all that only it held.
#ifndef MOSS_CODEGEN_DESTROYERS_H
#define MOSS_CODEGEN_DESTROYERS_H

#include "codegen/value.h"

// For the cell that a rat, a list, a closure, a box or a one-word union points at.
LLVMValueRef destroyer_of(Emitter *emitter, const Layout *layout);

// For the environments that hold this function's captures.
LLVMValueRef destroyer_of_environment(Emitter *emitter, const IrFunction *function);

void destroyer_call(Emitter *emitter, LLVMValueRef destroyer, LLVMValueRef cell,
                    LLVMValueRef depth);

#endif
