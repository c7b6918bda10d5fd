// DWARF for types.
#ifndef MOSS_CODEGEN_LLVM_DEBUG_TYPES_H
#define MOSS_CODEGEN_LLVM_DEBUG_TYPES_H

#include "codegen/llvm/base/emitter.h"

#include <llvm-c/DebugInfo.h>

struct Debug {
    LLVMDIBuilderRef builder;
    Map files; // By source.
    Map types;
    Map fused_functions; // By IrFunction: the subprogram of a loop that was moved into its caller.
};

// Stands for the two parameters of a function that takes a string and its length.
#define SIZED(string) (string), strlen(string)

LLVMMetadataRef debug_type(Emitter *emitter, Type *type);

#endif
