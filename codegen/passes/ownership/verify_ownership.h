// Proves what the ownership pass promises, on a function that ir_verify accepts. Each check returns
// what is wrong, or NULL.
#ifndef MOSS_CODEGEN_PASSES_OWNERSHIP_VERIFY_OWNERSHIP_H
#define MOSS_CODEGEN_PASSES_OWNERSHIP_VERIFY_OWNERSHIP_H

#include "sema/ir/ir.h"

// Each reference is moved or released exactly once on every path, and its value is not used after
// that, by its owner or by a borrower.
const char *ownership_verify(TypeTable *types, const IrFunction *function);

// The part of ownership_verify that is about borrowers.
const char *ownership_verify_borrows(TypeTable *types, const IrFunction *function);

#endif
