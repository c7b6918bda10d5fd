// The counting part of a `for`: through its range, or through the positions of its list.
#ifndef MOSS_SEMA_LOWER_FOR_COUNTER_H
#define MOSS_SEMA_LOWER_FOR_COUNTER_H

#include "sema/lower/lowerer.h"

typedef struct {
    Lowerer *lowerer;
    const Range *range;
    IrPlace *source; // NULL for a range.
    IrOperand position;
    IrOperand limit;
    IrOperand step;
    bool takes_items;
} ForCounter;

// Evaluates `source`, or the range if that is NULL.
ForCounter counter_start(Lowerer *lowerer, const Expr *source, const Range *range);

// Moves each item out of the source list, if that is unique, so the body can change it in place.
void counter_take_items(ForCounter *counter);

IrOperand counter_has_items(const ForCounter *counter);
IrOperand counter_item(const ForCounter *counter);

// Makes room in `list` for one item per iteration. The loop must be known to run at least once.
void counter_reserve(const ForCounter *counter, IrPlace *list);

// Makes room for all the items of a short list, of which a filter will keep some. Growing to even
// three items would take two allocations.
void counter_reserve_if_short(const ForCounter *counter, IrPlace *list);

void counter_advance(const ForCounter *counter, IrBlock *body, IrBlock *end);

void emit_increment(Lowerer *lowerer, IrOperand variable);

#endif
