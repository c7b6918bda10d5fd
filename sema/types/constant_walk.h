// Walks the refcounted parts of constants: their strings, lists, closures and what holds those.
#ifndef MOSS_SEMA_TYPES_CONSTANT_WALK_H
#define MOSS_SEMA_TYPES_CONSTANT_WALK_H

#include "frontend/base/map.h"
#include "sema/types/constant.h"

// Zeroed but for `scratch`, a walk has nothing to visit.
typedef struct {
    Arena *scratch;
    VECTOR(const Constant *) pending;
    Map skips; // From the slot of an item that has been reached to a later slot.
} ConstantWalk;

void constant_walk_add(ConstantWalk *walk, const Constant *root);

// Returns NULL at the end. A union is given as its member. A constant is given once for each slot
// that holds it, and a slot counts once however many slices it is in.
const Constant *constant_walk_next(ConstantWalk *walk);

#endif
