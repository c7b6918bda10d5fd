// The counting part of a `for`: through its range, or through the positions of its list.
#ifndef MOSS_SEMA_LOWER_WALK_H
#define MOSS_SEMA_LOWER_WALK_H

#include "sema/lower/lowerer.h"

typedef struct {
    Lowerer *lowerer;
    const Range *range;
    IrPlace *source; // NULL for a range.
    IrOperand position;
    IrOperand limit;
    IrOperand step;
    bool takes_items;
} Walk;

// Evaluates `source`, or the range if that is NULL.
Walk walk_start(Lowerer *lowerer, const Expr *source, const Range *range);

// Moves each item out of the list, when nobody else holds that, so the body can change it in place.
void walk_take_items(Walk *walk);

IrOperand walk_has_items(const Walk *walk);
IrOperand walk_item(const Walk *walk);

// Makes room in a list for an item from each round. There is at least one.
void walk_reserve(const Walk *walk, IrPlace *list);

void walk_advance(const Walk *walk, IrBlock *body, IrBlock *end);

void emit_increment(Lowerer *lowerer, IrOperand counter);

#endif
