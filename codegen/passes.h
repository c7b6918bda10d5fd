// The passes over our own IR that ready it for translation, in the order that they run.
#ifndef MOSS_CODEGEN_PASSES_H
#define MOSS_CODEGEN_PASSES_H

#include "sema/ir/ir.h"

// Gives functions that are passed a known function a copy that calls it directly.
void calls_specialize(IrProgram *program);

// Turns the tail calls among each group of functions into jumps. It may add functions.
void tail_calls_make_loops(IrProgram *program);

// Decides which locals borrow their values, and makes every change of a count explicit.
void ownership_make_explicit(IrProgram *program);

// Gives innermost loops a version with no checks, to run when those are sure to pass.
void loops_hoist_checks(IrProgram *program);

#endif
