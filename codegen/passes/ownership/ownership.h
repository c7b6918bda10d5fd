// The passes that place reference counts. passes.c gives their order.
#ifndef MOSS_CODEGEN_PASSES_OWNERSHIP_OWNERSHIP_H
#define MOSS_CODEGEN_PASSES_OWNERSHIP_OWNERSHIP_H

#include "sema/ir/ir.h"

// Decides which locals borrow their values, and makes every retain and release explicit.
void ownership_make_explicit(IrProgram *program);

#endif
