// Lets a function that walks a tree by tail calls go on borrowing it, even though some of those
// calls pass a value from elsewhere, as an interpreter does when it enters another function's body.
// Owning the parameter instead would cost a retain and a release at every node.
//
// A hidden local, the parameter's keepalive, owns such a value until the next one arrives or the
// function ends: as long as a caller would have.
#ifndef MOSS_CODEGEN_PASSES_OWNERSHIP_KEEPALIVE_H
#define MOSS_CODEGEN_PASSES_OWNERSHIP_KEEPALIVE_H

#include "sema/ir/ir.h"

// Before borrowing is inferred: sets `is_kept_alive` on the tail calls' arguments from elsewhere.
void keepalives_find(Arena *scratch, IrFunction *function);

// After refcounts are explicit: adds a keepalive for each borrowed parameter that needs one.
void keepalives_add(TypeTable *types, IrFunction *function);

#endif
