// Fusion with the library's generators: functions such as `text::split`, which fill a list from a
// `while` loop. The body of one is inlined into the `for` that reads its result, and the place
// where it would add an item jumps to the body of that `for`, and back:
//
//     for w .. text::words(s) {         while at < len(s) {
//         &n += len(w);            =>       ...
//     }                                     w = s[start..<at];
//                                           &n += len(w);
//                                       }
//
// Invariant: a generator has no effect, never panics and always ends, so nothing can tell when its
// work is done. The compiler cannot prove that, so library_roles.c lists them. Each starts by
// defining an empty list, adds to it in exactly one place, and ends by giving it.
#ifndef MOSS_SEMA_LOWER_GENERATOR_H
#define MOSS_SEMA_LOWER_GENERATOR_H

#include "sema/lower/lowerer.h"

struct Generator {
    IrLocalId list;  // Stands for the result, which is never made.
    IrOperand item;  // Set when it yields.
    IrBlock *body;   // Where it goes with each item.
    IrBlock *resume; // Where it goes on for the next.
};

// The call of a generator that gives this list, or NULL.
const Expr *generator_call(const Lowerer *lowerer, const Expr *list);

// Lowers the whole call, which goes to `end` when it has no more, and enters the generator's
// `body`.
Generator generator_inline(Lowerer *lowerer, const Expr *call, IrBlock *end);

// Lowers `&place += items` if that is where the generator that is being inlined adds its item.
bool generator_yields(Lowerer *lowerer, const IrPlace *place, IrOperandList items);

#endif
