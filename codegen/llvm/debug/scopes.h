// The lexical blocks of one function, by which a debugger finds the variable that a name means.
#ifndef MOSS_CODEGEN_LLVM_DEBUG_SCOPES_H
#define MOSS_CODEGEN_LLVM_DEBUG_SCOPES_H

#include "codegen/llvm/base/emitter.h"

typedef struct DebugScope DebugScope;

typedef struct {
    LLVMMetadataRef outermost;
    LLVMMetadataRef *by_local;
    DebugScope *items; // By where they start.
    uint32_t count;
} DebugScopes;

DebugScopes debug_scopes_new(Emitter *emitter, LLVMMetadataRef subprogram, const Source *source,
                             const IrLocal *locals, uint32_t count);

// The innermost scope around an offset in the source.
LLVMMetadataRef debug_scopes_find(const DebugScopes *scopes, uint32_t offset);

#endif
