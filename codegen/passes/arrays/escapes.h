// Which uses of a list need it to have a buffer of its own.
#ifndef MOSS_CODEGEN_PASSES_ARRAYS_ESCAPES_H
#define MOSS_CODEGEN_PASSES_ARRAYS_ESCAPES_H

#include "sema/ir/liveness.h"

// The functions that some closure has as its code.
IrFunctionList function_values_of(Arena *arena, const IrProgram *program);

// Whether the use may change the list, or keep it anywhere but in the result of an alias.
bool use_lets_escape(IrFunctionList function_values, const IrFunction *function,
                     const IrInstruction *instruction, IrUse use);

#endif
