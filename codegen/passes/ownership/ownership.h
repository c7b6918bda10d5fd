// The passes that place reference counts. passes.c gives their order.
#ifndef MOSS_CODEGEN_PASSES_OWNERSHIP_OWNERSHIP_H
#define MOSS_CODEGEN_PASSES_OWNERSHIP_OWNERSHIP_H

#include "sema/ir/ir.h"

// Decides which locals borrow their values, and makes every retain and release explicit.
void ownership_make_explicit(IrProgram *program);

// Joins the release of a box with the moves out of it, and keeps its memory as a spare cell.
void drops_specialize(IrProgram *program);

// Builds new boxes in spare cells. It may add functions.
void cells_reuse(IrProgram *program);

#endif
