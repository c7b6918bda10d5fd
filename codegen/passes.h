// The passes over our own IR that ready it for translation, in the order that they run.
#ifndef MOSS_CODEGEN_PASSES_H
#define MOSS_CODEGEN_PASSES_H

#include "sema/ir/ir.h"

// Turns the tail calls among each group of functions into jumps. It may add functions.
void tail_calls_make_loops(IrProgram *program);

// Decides which locals borrow their values, and makes every change of a count explicit.
void ownership_make_explicit(IrProgram *program);

#endif
