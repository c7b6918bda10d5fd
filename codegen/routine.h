// The LLVM functions of a module: the program's own, and the helpers that are made up for them.
// Each is declared when first needed and gets its body later, so only what is used is emitted and
// no body is ever interrupted by another.
#ifndef MOSS_CODEGEN_ROUTINE_H
#define MOSS_CODEGEN_ROUTINE_H

#include "codegen/emitter.h"

// What a routine is made for. Any of these may be NULL.
typedef struct {
    const Layout *layout;
    const Layout *other;
    const IrFunction *function;
    const IrExport *export;
} Subject;

typedef enum {
    ROUTINE_PLAIN,
    ROUTINE_IN_LINE, // A fast path; a function only so that unoptimised code stays small.
    ROUTINE_APART,   // A slow path, which would only bloat its callers.
} RoutineStyle;

typedef struct {
    const char *name; // The subject's name is added to it. NULL for the subject's name alone.
    void (*define)(Emitter *emitter, Subject subject);
    RoutineStyle style;
    const char *signature; // As for emitter_signature, or NULL if `declare` is given.
    LLVMValueRef (*declare)(Emitter *emitter, const char *name, Subject subject);
} RoutineKind;

LLVMValueRef routine_get(Emitter *emitter, const RoutineKind *kind, Subject subject);
LLVMValueRef routine_call(Emitter *emitter, const RoutineKind *kind, const Layout *layout,
                          LLVMValueRef *arguments, unsigned count);

// Gives a body to each routine that has been asked for, and to those that they ask for.
void routines_define(Emitter *emitter);

#endif
