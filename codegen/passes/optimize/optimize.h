// The passes that make a program faster, or its stack smaller. passes.c gives their order.
#ifndef MOSS_CODEGEN_PASSES_OPTIMIZE_OPTIMIZE_H
#define MOSS_CODEGEN_PASSES_OPTIMIZE_OPTIMIZE_H

#include "sema/ir/ir.h"

// Gives functions that are passed a known function a copy that calls it directly.
void calls_specialize(IrProgram *program);

// Has a division of ratios give a whole quotient, if its result is only ever rounded.
void quotients_round(IrProgram *program);

// Does the same for a closure that is made only to be passed, and saves its allocation.
void closures_specialize(IrProgram *program);

// Turns the tail calls among each group of functions into jumps. May add functions.
void tail_calls_eliminate(IrProgram *program);

// Gives innermost loops a version with no checks, to run when those are sure to pass.
void loops_version(IrProgram *program);

// Keeps out of line the functions whose call trees are too large to inline at several places.
void inlining_bound(IrProgram *program);

#endif
