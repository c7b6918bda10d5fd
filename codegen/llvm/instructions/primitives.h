// The primitives that are machine instructions, not calls into the runtime.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_PRIMITIVES_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_PRIMITIVES_H

#include "codegen/llvm/base/value.h"

bool primitive_is_instruction(Primitive primitive);
LLVMValueRef primitive_emit(Emitter *emitter, Primitive primitive, const Value *arguments);

#endif
