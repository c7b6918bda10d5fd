// The LLVM functions of a module: the program's own, and the helpers that are made up for them.
// Each is declared when first needed and gets its body later, so only what is used is emitted and
// no body is ever interrupted by another.
#ifndef MOSS_CODEGEN_LLVM_BASE_LAZY_FUNCTION_H
#define MOSS_CODEGEN_LLVM_BASE_LAZY_FUNCTION_H

#include "codegen/llvm/base/emitter.h"

// What a lazy function is made for. Any field may be NULL.
typedef struct {
    const Layout *layout;
    const Layout *other;
    const IrFunction *function;
    const IrExport *export;
} FunctionKey;

typedef enum {
    INLINE_AUTO,
    INLINE_ALWAYS, // A fast path; a function only so that unoptimised code stays small.
    INLINE_NEVER,  // A slow path, which would only bloat its callers.
} Inlining;

typedef struct {
    const char *name; // The key's name is appended. NULL for the key's name alone.
    void (*define)(Emitter *emitter, FunctionKey key);
    Inlining style;
    const char *signature; // As for emitter_signature, or NULL if `declare` is given.
    LLVMValueRef (*declare)(Emitter *emitter, const char *name, FunctionKey key);
} LazyKind;

LLVMValueRef lazy_function_get(Emitter *emitter, const LazyKind *kind, FunctionKey key);
LLVMValueRef lazy_function_call(Emitter *emitter, const LazyKind *kind, const Layout *layout,
                                LLVMValueRef *arguments, unsigned count);

// Gives a body to each function that has been asked for, and to those that the bodies ask for.
void lazy_functions_define(Emitter *emitter);

#endif
