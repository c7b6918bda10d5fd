// Lets a function that walks a tree by tail calls go on borrowing it, even though some of those
// calls pass a value from elsewhere, as an interpreter does when it enters another function's body.
// Owning the parameter instead would cost a retain and a release at every node.
//
// Such a value is *lent* to the parameter by a hidden local, its keeper, which holds the count
// until the next one arrives or the function ends: as long as a caller would have.
#ifndef MOSS_CODEGEN_KEEPERS_H
#define MOSS_CODEGEN_KEEPERS_H

#include "sema/ir/ir.h"

// Before borrowing is inferred: sets `is_loan` on the tail calls' arguments from elsewhere.
void keepers_find_loans(Arena *scratch, IrFunction *function);

// After counts are explicit: adds a keeper for each parameter with loans that is borrowed.
void keepers_add(TypeTable *types, IrFunction *function);

#endif
